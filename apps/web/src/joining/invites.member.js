document.addEventListener('click', async ({ target }) => {
  if (!target.matches('[data-copy-invite]')) return
  const field = target.previousElementSibling
  field.select()
  await navigator.clipboard.writeText(field.value)
  target.textContent = 'Copied'
})
