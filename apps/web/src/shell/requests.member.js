Object.assign(htmx.config, {
  // The content security policy forbids all three.
  allowEval: false,
  allowScriptTags: false,
  includeIndicatorStyles: false,
  attributesToSettle: [],
  historyEnabled: false,
  responseHandling: [
    { code: '204', swap: false },
    { code: '[23]..', swap: true },
    { code: '...', swap: true, error: true },
  ],
})

const TOAST_MS = 8000
const toasts = document.getElementById('toasts')
let clearing

new MutationObserver(() => {
  clearTimeout(clearing)
  if (toasts.firstChild) clearing = setTimeout(() => toasts.replaceChildren(), TOAST_MS)
}).observe(toasts, { childList: true })

function complain(textContent) {
  const notice = document.createElement('div')
  toasts.replaceChildren(Object.assign(notice, { className: 'notice error', textContent }))
}

document.addEventListener('htmx:sendError', () =>
  complain('The forum could not be reached. Check your connection, and try again.'),
)

// An error that the site did not write, such as a proxy's, must not replace part of the page.
document.addEventListener('htmx:beforeSwap', ({ detail }) => {
  if (detail.xhr.status < 500 || detail.xhr.getResponseHeader('hx-retarget')) return
  detail.shouldSwap = false
  complain('The forum did not answer. Try again in a moment.')
})
