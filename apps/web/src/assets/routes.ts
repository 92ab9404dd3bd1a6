import { Hono } from 'hono'
import { acceptedEncoding } from '../shell/encoding.ts'
import type { WebEnv } from '../shell/index.ts'
import { assetsFor } from './bundles.ts'

export const assetRoutes = new Hono<WebEnv>().get('/assets/:hash/:name', (c, next) => {
  const assets = assetsFor(c.get('forum').structure().settings.accent)
  const asset = Object.values(assets).find(({ name }) => name === c.req.param('name'))
  if (!asset) return next()
  const headers = {
    'content-type': `${asset.type}; charset=utf-8`,
    // A page from before an upgrade still gets an asset, but must not keep it under the old address.
    'cache-control': asset.href === c.req.path ? 'public, max-age=31536000, immutable' : 'no-store',
    vary: 'Accept-Encoding',
    'x-content-type-options': 'nosniff',
  }
  const encoding = acceptedEncoding(c.req.header('accept-encoding'))
  if (!encoding) return c.body(asset.text, 200, headers)
  return c.body(asset.compressed(encoding), 200, { ...headers, 'content-encoding': encoding })
})
