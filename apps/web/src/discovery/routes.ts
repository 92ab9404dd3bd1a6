import { ForumError } from '@atbb/forum'
import { normalizeTag } from '@atbb/forum/posts'
import { sitemapEntries, sitemapParts } from '@atbb/forum/reading'
import { Hono } from 'hono'
import { tagHref } from '../lists/chips.ts'
import { namedBoard } from '../lists/routes.ts'
import { sendText, type WebContext, type WebEnv } from '../shell/index.ts'
import { TOPIC_PATH } from '../topics/routes.ts'
import { type Content, html } from '../ui/index.ts'
import { newTopicsFeed, repliesFeed } from './feeds.ts'
import { instant, sendXml } from './xml.ts'

const SITEMAPS = 'http://www.sitemaps.org/schemas/sitemap/0.9'

/** Forms, and other orders of what is listed elsewhere. */
const NOT_FOR_CRAWLERS = [
  '/login',
  '/compose',
  '/search',
  '/explore',
  '/oauth/',
  '/p/*/reply',
  '/*?*sort=',
  '/*?*view=',
]

function sitemapIndex(c: WebContext): Response {
  const forum = c.get('forum')
  const parts = Array.from({ length: sitemapParts(forum) }, (_, index) => index + 1)
  const entries = ['pages', ...parts].map(
    (part) => html`<sitemap><loc>${forum.publicUrl}/sitemap-${part}.xml</loc></sitemap>`,
  )
  return sendXml(
    c,
    'application/xml',
    html`<sitemapindex xmlns="${SITEMAPS}">${entries}</sitemapindex>`,
  )
}

function sitemapPart(c: WebContext): Response {
  const forum = c.get('forum')
  const part = c.req.path.slice('/sitemap-'.length, -'.xml'.length)
  const url = (href: string, rest?: Content): Content =>
    html`<url><loc>${forum.publicUrl + href}</loc>${rest}</url>`
  const urls =
    part === 'pages'
      ? [
          '/',
          '/latest',
          '/tags',
          '/about',
          ...forum.structure().boards.map(({ href }) => href),
        ].map((href) => url(href))
      : sitemapEntries(forum, Number(part))?.map(({ href, activeAt }) =>
          url(href, html`<lastmod>${instant(activeAt)}</lastmod>`),
        )
  if (!urls) throw new ForumError('notFound', 'The sitemap has no such part.')
  return sendXml(c, 'application/xml', html`<urlset xmlns="${SITEMAPS}">${urls}</urlset>`)
}

export const discoveryRoutes = new Hono<WebEnv>()
  .get('/feed.atom', (c) => newTopicsFeed(c, undefined, ''))
  .get('/b/:slug/feed.atom', (c) => {
    const board = namedBoard(c)
    return newTopicsFeed(c, board.name, board.href, { board })
  })
  .get('/tags/:tag/feed.atom', (c) => {
    const tag = normalizeTag(c.req.param('tag'))
    return newTopicsFeed(c, `#${tag}`, tagHref(tag), { tag })
  })
  .get(`${TOPIC_PATH}/feed.atom`, repliesFeed)
  .get('/sitemap.xml', sitemapIndex)
  .get('/:part{sitemap-\\w+\\.xml}', sitemapPart)
  .get('/robots.txt', (c) => {
    const rules = NOT_FOR_CRAWLERS.map((path) => `Disallow: ${path}\n`).join('')
    const text = `User-agent: *\n${rules}\nSitemap: ${c.get('forum').publicUrl}/sitemap.xml\n`
    return sendText(c, text, 'text/plain')
  })
