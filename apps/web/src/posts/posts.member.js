// A vote goes through the member's PDS, so it is shown at once and put back if that fails.
document.addEventListener('htmx:beforeRequest', ({ target: form, detail }) => {
  if (!form.matches('.votes')) return
  const [up, down] = form.querySelectorAll('button')
  const score = form.querySelector('b')
  const cast = () => Number(up.ariaPressed === 'true') - Number(down.ariaPressed === 'true')
  const show = (direction) => {
    score.textContent = Number(score.textContent) - cast() + direction
    up.ariaPressed = direction === 1
    down.ariaPressed = direction === -1
    up.value = direction === 1 ? 0 : 1
    down.value = direction === -1 ? 0 : -1
  }
  const before = cast()
  show(Number(detail.requestConfig.parameters.direction))
  detail.xhr.addEventListener('loadend', () => detail.xhr.status === 200 || show(before))
})

document.addEventListener('click', async (event) => {
  const link = event.target.closest('a[data-copy]')
  if (!link || !navigator.clipboard || event.metaKey || event.ctrlKey) return
  event.preventDefault()
  try {
    await navigator.clipboard.writeText(link.href)
    link.lastChild.textContent = 'Link copied'
  } catch {
    location.assign(link.href)
  }
})
