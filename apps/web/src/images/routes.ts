import { ForumError } from '@atbb/forum'
import { findUpload, serveImage } from '@atbb/forum/images'
import { Hono } from 'hono'
import { signedIn, type WebEnv } from '../shell/index.ts'

const HEADERS = {
  'content-type': 'image/webp',
  'content-security-policy': "default-src 'none'; sandbox",
  'x-content-type-options': 'nosniff',
}

/** An image never changes, but it must stop showing soon after its post does. */
const KEEP_SECONDS = 3600

export const imageRoutes = new Hono<WebEnv>()
  .get('/img/:preset/:did/:cid', async (c) => {
    const image = serveImage(c.get('forum'), c.req.param(), c.get('viewer'))
    const caching = {
      'cache-control': `${image.isPublic ? 'public' : 'private'}, max-age=${KEEP_SECONDS}`,
      etag: `"${c.req.param('cid')}"`,
    }
    if (c.req.header('if-none-match') === caching.etag) return c.body(null, 304, caching)
    return c.body(await image.read(), 200, { ...HEADERS, ...caching })
  })
  .get('/uploads/:id', (c) => {
    const upload = findUpload(c.get('forum'), signedIn(c), c.req.param('id'))
    if (!upload) throw new ForumError('notFound', 'There is no such image.')
    return c.body(upload.bytes, 200, {
      ...HEADERS,
      'cache-control': `private, max-age=${KEEP_SECONDS}`,
    })
  })
