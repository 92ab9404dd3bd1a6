const unread = document.getElementById('unread')
const arrivals = document.getElementById('arrivals')
const known = new Set()
let source
let pill
let unseen = 0
let queue = Promise.resolve()

function isOnScreen(element) {
  const { top, bottom } = element.getBoundingClientRect()
  return top < innerHeight && bottom > 0
}

function announce(reply) {
  if (!pill) {
    pill = Object.assign(document.createElement('button'), {
      className: 'button primary arrivals-pill',
    })
    pill.onclick = () => reply.scrollIntoView({ block: 'center' })
    const watcher = new IntersectionObserver(([{ isIntersecting }]) => {
      if (!isIntersecting) return
      watcher.disconnect()
      pill.remove()
      pill = undefined
      unseen = 0
    })
    watcher.observe(reply)
    arrivals.after(pill)
  }
  pill.textContent = ++unseen === 1 ? '1 new reply' : `${unseen} new replies`
}

async function append({ uri, anchor }) {
  if (known.has(anchor) || document.getElementById(anchor)) return
  const response = await fetch(`/live/reply?uri=${encodeURIComponent(uri)}`)
  if (!response.ok) return
  known.add(anchor)
  const markup = await response.text()
  // What lies below the new reply must stay where it is while one reads or types there.
  const below = document.querySelector('footer.colophon')
  const typing =
    arrivals.compareDocumentPosition(document.activeElement) === Node.DOCUMENT_POSITION_FOLLOWING
  const hold =
    arrivals.getBoundingClientRect().bottom < 0 || (typing && isOnScreen(document.activeElement))
  const before = below.getBoundingClientRect().top
  arrivals.insertAdjacentHTML('beforeend', markup)
  if (hold) scrollBy({ top: below.getBoundingClientRect().top - before, behavior: 'instant' })
  const reply = arrivals.lastElementChild
  window.htmx?.process(reply)
  reply.dispatchEvent(new Event('htmx:afterSwap', { bubbles: true }))
  if (pill || !isOnScreen(reply)) announce(reply)
}

// A browser allows a site few connections, so a tab that is out of sight gives its own back.
function follow() {
  source?.close()
  if (document.hidden) return
  source = new EventSource(`/live?${new URLSearchParams({ ...arrivals?.dataset })}`)
  source.addEventListener('unread', ({ data }) => unread?.replaceChildren(JSON.parse(data)))
  source.addEventListener('reply', ({ data }) => {
    queue = queue.then(() => append(JSON.parse(data))).catch(() => {})
  })
}

if (unread || arrivals) {
  addEventListener('pageshow', follow)
  addEventListener('pagehide', () => source?.close())
  document.addEventListener('visibilitychange', follow)
}
