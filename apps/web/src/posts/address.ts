import { recordUri } from '@atbb/atproto'
import { COLLECTIONS } from '@atbb/forum'
import type { WebContext } from '../shell/index.ts'

/** A post's permalink, under which its actions lie. */
export const POST_PATH = '/p/:did/:rkey'

export function postUriOf(c: WebContext): string {
  return recordUri(c.req.param('did') ?? '', COLLECTIONS.post, c.req.param('rkey') ?? '')
}
