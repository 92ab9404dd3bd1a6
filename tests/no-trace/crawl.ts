const MAX_PAGES = 5000
const LINK = /(?:href|src|hx-get)="([^"#]+)|<loc>([^<]+)/g

/** Links that differ only in where they return to lead to one page. */
function pathOf(link, base, origin) {
  const url = URL.parse(link.replaceAll('&amp;', '&'), new URL(base, origin))
  if (url?.origin !== origin) return []
  url.searchParams.delete('next')
  return url.pathname + url.search
}

async function textOf(response) {
  if (!response.headers.get('content-type')?.includes('event-stream')) return response.text()
  await response.body.cancel()
  return ''
}

/** Fetches the seeds and all that they link or redirect to, and returns each reply by its URL. */
export async function crawl(app, origin, seeds, headers = {}) {
  const queue = new Set(seeds)
  const pages = new Map()
  for (const url of queue) {
    if (pages.size >= MAX_PAGES) throw new Error(`The crawl does not end: it is at ${url}`)
    const response = await app.request(origin + url, { headers })
    const body = await textOf(response)
    const location = response.headers.get('location') ?? ''
    pages.set(url, { status: response.status, text: `${location}\n${body}` })
    const links = [...body.matchAll(LINK)].map(([, attribute, loc]) => attribute ?? loc)
    for (const path of [location, ...links].flatMap((link) => pathOf(link, url, origin)))
      queue.add(path)
  }
  return pages
}
