document.documentElement.classList.add('scripted')

const UNITS = [
  [86_400, 'd'],
  [3600, 'h'],
  [60, 'm'],
]
const RECENT_SECONDS = 30 * 86_400

function showAges() {
  for (const time of document.querySelectorAll('time')) {
    const seconds = (Date.now() - Date.parse(time.dateTime)) / 1000
    if (!(seconds > -120 && seconds < RECENT_SECONDS)) continue
    const unit = UNITS.find(([size]) => seconds >= size)
    time.textContent = unit ? `${Math.floor(seconds / unit[0])}${unit[1]} ago` : 'just now'
  }
}

showAges()
setInterval(showAges, 60_000)
document.addEventListener('htmx:afterSwap', showAges)

document.addEventListener('mouseover', ({ target }) => {
  if (target.localName === 'time') target.title ||= new Date(target.dateTime).toLocaleString()
})

function closeMenusBut(element) {
  for (const menu of document.querySelectorAll('.menu[open]')) menu.open = menu.contains(element)
}

document.addEventListener('click', ({ target }) => closeMenusBut(target))
document.addEventListener('keydown', ({ key, target }) => {
  if (key !== 'Escape') return
  target.closest('.menu[open]')?.firstElementChild.focus()
  closeMenusBut(null)
})
