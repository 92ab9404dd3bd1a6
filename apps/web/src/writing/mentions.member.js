// Offers members' handles after an @.
const list = Object.assign(document.createElement('ul'), {
  id: 'suggestions',
  className: 'suggestions',
  role: 'listbox',
  ariaLabel: 'Members',
})
let area

function typedHandle(field) {
  return /(?:^|[\s(])@([\w.-]*)$/.exec(
    field.value.slice(Math.max(0, field.selectionStart - 260), field.selectionStart),
  )?.[1]
}

function close() {
  list.remove()
  area?.removeAttribute('aria-activedescendant')
  area?.removeAttribute('aria-controls')
}

function highlight(option) {
  for (const each of list.children) each.ariaSelected = each === option
  area.setAttribute('aria-activedescendant', option.id)
}

function accept(option) {
  const typed = typedHandle(area)
  close()
  if (typed === undefined) return
  area.setSelectionRange(area.selectionStart - typed.length, area.selectionStart)
  document.execCommand('insertText', false, `${option.dataset.handle} `)
}

document.addEventListener('input', async ({ target }) => {
  if (!target.matches('.composer textarea')) return
  area = target
  const typed = typedHandle(area)
  if (typed === undefined) return close()
  const response = await fetch(`/mentions?q=${typed}`, { redirect: 'error' }).catch(() => undefined)
  const options = response?.ok ? await response.text() : ''
  if (typed !== typedHandle(area)) return
  list.innerHTML = options
  if (!options) return close()
  area.after(list)
  area.setAttribute('aria-controls', list.id)
  highlight(list.firstElementChild)
})

document.addEventListener('keydown', (event) => {
  if (!list.isConnected || event.isComposing || event.metaKey || event.ctrlKey) return
  const option = list.querySelector('[aria-selected=true]')
  if (event.key === 'ArrowDown') highlight(option.nextElementSibling ?? list.firstElementChild)
  else if (event.key === 'ArrowUp')
    highlight(option.previousElementSibling ?? list.lastElementChild)
  else if (event.key === 'Enter' || event.key === 'Tab') accept(option)
  else if (event.key === 'Escape') close()
  else return
  event.preventDefault()
})

list.addEventListener('mousedown', (event) => {
  event.preventDefault()
  const option = event.target.closest('li')
  if (option) accept(option)
})

document.addEventListener('focusout', close)
