const POST_LINK = /^https?:\/\/(www\.)?bsky\.app\/profile\/[^/]+\/post\//i
const MAX_QUOTES_PER_POST = 3
const handled = new WeakSet()

// Early, so that a quote is in place before the reader gets there.
const nearing = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) if (isIntersecting) quote(target)
  },
  { rootMargin: '1000px' },
)

async function quote(link) {
  nearing.unobserve(link)
  const response = await fetch(`/bluesky/thread?url=${encodeURIComponent(link.href)}`).catch(
    () => {},
  )
  if (response?.status !== 200) return
  const block = link.closest('.prose > *') ?? link
  block.insertAdjacentHTML('afterend', await response.text())
}

function findLinks() {
  for (const post of document.querySelectorAll('.post-body')) {
    if (handled.has(post)) continue
    handled.add(post)
    const links = [...post.querySelectorAll('.prose a, .link-card')].filter(
      (link) => POST_LINK.test(link.href) && !link.closest('blockquote, .spoiler, .spoiler-block'),
    )
    const distinct = new Map(links.map((link) => [link.href, link]))
    for (const link of [...distinct.values()].slice(0, MAX_QUOTES_PER_POST)) nearing.observe(link)
  }
}

findLinks()
document.addEventListener('htmx:afterSwap', findLinks)
