// Keeps each composer's draft on the server as it is typed, previews it, and sends it only once.
const PAUSE_MS = 600
const KEEPALIVE_BYTES = 60_000
const unsaved = new Map()

async function send(form, intent) {
  clearTimeout(unsaved.get(form))
  unsaved.delete(form)
  const fields = [...new FormData(form)].filter(([, value]) => typeof value === 'string')
  const body = new URLSearchParams([...fields, ['intent', intent]])
  const keepalive = String(body).length < KEEPALIVE_BYTES
  const headers = { 'hx-request': 'true' }
  const response = await fetch(form.action, { method: 'POST', body, headers, keepalive }).catch(
    () => undefined,
  )
  form.querySelector('[role=status]').textContent = response?.ok ? 'Draft saved' : 'Draft not saved'
  if (intent === 'preview' && response?.status === 200)
    form.querySelector('.preview').innerHTML = await response.text()
}

function save(form) {
  return send(form, form.querySelector('.preview').firstChild ? 'preview' : 'save')
}

document.addEventListener('input', ({ target }) => {
  const form = target.closest('.composer')
  if (!form) return
  clearTimeout(unsaved.get(form))
  unsaved.set(form, setTimeout(save, PAUSE_MS, form))
  form.querySelector('[role=status]').textContent = ''
})

function saveAll() {
  for (const form of unsaved.keys()) send(form, 'save')
}

addEventListener('beforeunload', saveAll)
document.addEventListener('visibilitychange', saveAll)

document.addEventListener('submit', (event) => {
  const form = event.target
  if (!form.matches('.composer')) return
  if (event.submitter?.value === 'preview') {
    event.preventDefault()
    const preview = form.querySelector('.preview')
    if (preview.firstChild) preview.replaceChildren()
    else send(form, 'preview')
  } else if (form.ariaBusy === 'true') {
    // An image is still on its way.
    event.preventDefault()
  } else {
    clearTimeout(unsaved.get(form))
    unsaved.delete(form)
    form.querySelector('[role=status]').textContent = 'Sending…'
  }
})
