const PAUSE_MS = 400
const SHORTEST_TITLE = 6
let pause

async function suggest(input, slot) {
  const title = input.value
  const url = `/search/similar?${new URLSearchParams({ title: title.slice(0, 300) })}`
  const asked = title.trim().length >= SHORTEST_TITLE && fetch(url).catch(() => undefined)
  const response = await asked
  const list = response?.ok ? await response.text() : ''
  if (input.value === title) slot.innerHTML = list
}

document.addEventListener('input', ({ target }) => {
  const slot = target.name === 'title' && target.form?.querySelector('.similar')
  if (!slot) return
  clearTimeout(pause)
  pause = setTimeout(() => suggest(target, slot), PAUSE_MS)
})
