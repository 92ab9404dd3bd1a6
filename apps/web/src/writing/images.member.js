// Uploads an image as soon as it is picked, pasted or dropped.
let queue = Promise.resolve()

function changed(form) {
  form.dispatchEvent(new Event('input', { bubbles: true }))
}

async function upload(form, file) {
  const list = form.querySelector('.attachments')
  const body = new FormData()
  body.append('files', file)
  const response = await fetch('/uploads', {
    method: 'POST',
    body,
    headers: { 'hx-request': 'true' },
  }).catch(() => undefined)
  if (response?.status === 200) {
    list.insertAdjacentHTML('beforeend', await response.text())
    list.lastElementChild.querySelector('[name=alt]').focus()
  } else if (response?.headers.has('hx-retarget')) {
    document.getElementById('toasts').innerHTML = await response.text()
  } else {
    htmx.trigger(form, 'htmx:sendError')
  }
}

function attach(form, files) {
  queue = queue.then(async () => {
    form.ariaBusy = true
    form.querySelector('[role=status]').textContent = 'Uploading…'
    for (const file of files) await upload(form, file)
    form.ariaBusy = false
    changed(form)
  })
}

document.addEventListener('change', ({ target }) => {
  const form = target.closest('.composer')
  if (form && target.name === 'files') {
    attach(form, [...target.files])
    target.value = ''
  } else if (form && target.name === 'remove') {
    target.closest('li').remove()
    form.elements.text.focus()
    changed(form)
  }
})

for (const type of ['paste', 'drop', 'dragover', 'dragleave']) {
  document.addEventListener(type, (event) => {
    const form = event.target.closest?.('.composer')
    const data = event.clipboardData ?? event.dataTransfer
    // Office programs copy a picture of the text along with the text itself.
    if (!form || !data?.types.includes('Files') || data.types.includes('text/rtf')) return
    event.preventDefault()
    form.classList.toggle('dropping', type === 'dragover')
    if (data.files.length > 0) attach(form, [...data.files])
  })
}
