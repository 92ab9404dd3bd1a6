const WRAPS = {
  bold: ['**', '**', 'bold text'],
  italic: ['*', '*', 'italic text'],
  link: ['[', '](https://)', 'link text'],
  code: ['`', '`', 'code'],
  spoiler: ['||', '||', 'spoiler'],
}
const BLOCKS = {
  quote: (text) => (text || 'Quotation').replace(/^/gm, '> '),
  list: (text) => (text || 'Item').replace(/^/gm, '- '),
  table: (text) => `| ${text || 'Heading'} | Heading |\n| --- | --- |\n| Cell | Cell |`,
  code: (text) => `\`\`\`\n${text}\n\`\`\``,
  spoiler: (text) => `::: spoiler\n${text}\n:::`,
}
const SHORTCUTS = { b: 'bold', i: 'italic', k: 'link', e: 'code' }

/** Replaces the selection in the one way that the browser can undo. */
function type(area, text) {
  area.focus()
  document.execCommand('insertText', false, text)
}

function typeBlock(area, block) {
  const before = area.value.slice(0, area.selectionStart)
  const gap = !before || before.endsWith('\n\n') ? '' : before.endsWith('\n') ? '\n' : '\n\n'
  type(area, `${gap}${block}\n\n`)
}

function format(area, tool) {
  const { selectionStart: start, selectionEnd: end } = area
  const selected = area.value.slice(start, end)
  if (BLOCKS[tool] && (!WRAPS[tool] || selected.includes('\n'))) {
    typeBlock(area, BLOCKS[tool](selected))
    return
  }
  const [opening, closing, sample] = WRAPS[tool]
  const words = selected.trimEnd() || sample
  type(area, opening + words + closing + selected.slice(selected.trimEnd().length))
  area.setSelectionRange(start + opening.length, start + opening.length + words.length)
}

/** Opens a composer under the post, quoting whatever part of it is selected. */
async function openComposer(link) {
  const body = link.closest('.post-body')
  const selection = getSelection()
  const quoted = body.contains(selection.anchorNode) ? String(selection).trim() : ''
  link.closest('.menu')?.removeAttribute('open')
  const atFoot = body.closest('.opening') && document.querySelector('.reply-box textarea')
  if (atFoot && link.search) return location.assign(link.href)
  if (!atFoot && (link.search || !body.querySelector('.composer'))) {
    body.querySelector('.inline-composer')?.remove()
    const target = Object.assign(document.createElement('div'), { className: 'inline-composer' })
    body.append(target)
    await htmx.ajax('GET', quoted ? link.pathname : link.href, { target })
  }
  const area = atFoot || body.querySelector('textarea')
  if (!area) return
  area.focus()
  area.setSelectionRange(area.value.length, area.value.length)
  if (quoted) typeBlock(area, BLOCKS.quote(quoted))
}

document.addEventListener('click', (event) => {
  const control = event.target.closest(
    '[data-tool], a[data-compose], .inline-composer [data-cancel]',
  )
  if (!control || event.metaKey || event.ctrlKey) return
  event.preventDefault()
  const { tool, cancel } = control.dataset
  if (tool === 'image') control.form.elements.files.click()
  else if (tool) format(control.form.elements.text, tool)
  else if (cancel === undefined) openComposer(control)
  else {
    control.closest('.post-body').querySelector('[data-compose]').focus()
    control.closest('.inline-composer').remove()
  }
})

document.addEventListener('keydown', (event) => {
  const { target, key } = event
  if (target.dataset.tool) {
    const next = {
      ArrowLeft: target.previousElementSibling,
      ArrowRight: target.nextElementSibling,
    }[key]
    if (!next) return
    target.tabIndex = -1
    next.tabIndex = 0
    next.focus()
  } else if (
    target.matches('.composer textarea') &&
    (event.metaKey || event.ctrlKey) &&
    !event.altKey
  ) {
    if (key === 'Enter') target.form.requestSubmit()
    else if (SHORTCUTS[key]) format(target, SHORTCUTS[key])
    else return
    event.preventDefault()
  }
})
