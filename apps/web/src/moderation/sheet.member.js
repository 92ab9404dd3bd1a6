// Reporting and moderating open over the page, so that the reader keeps their place.
document.addEventListener('click', (event) => {
  const link = event.target.closest('a')
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return
  const sheet = link.matches('[data-dismiss]') && link.closest('dialog')
  if (sheet) {
    event.preventDefault()
    sheet.close()
  } else if (link.matches(':is([href^="/moderation/act?"], [href^="/report?"]):not(.prose *)')) {
    event.preventDefault()
    htmx.ajax('GET', link.href, { target: 'main', swap: 'beforeend' })
  }
})

document.addEventListener('htmx:afterSwap', () => {
  const sheet = document.querySelector('dialog.sheet:not([open])')
  sheet?.addEventListener('close', () => sheet.remove())
  sheet?.showModal()
})
