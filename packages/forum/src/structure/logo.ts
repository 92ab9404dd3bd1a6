import { classifyError, type JsonObject } from '@atbb/atproto'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { prepareImage, transcode } from '../images/transcode.ts'
import { actAs } from '../members/authority.ts'
import { ensureCan, type Viewer } from '../members/viewer.ts'
import { amendRecord } from './editing.ts'

/** The lexicon's limit. */
const MAX_LOGO_BYTES = 1_000_000

async function upload(forum: Forum, image: Uint8Array): Promise<JsonObject> {
  const { bytes, mimeType } = await transcode((await prepareImage(image)).bytes, 'feed_thumbnail')
  if (bytes.length > MAX_LOGO_BYTES)
    throw new ForumError(
      'invalid',
      'The picture is over 1 MB even when shrunk. Choose a simpler one.',
    )
  try {
    return await forum.agent.uploadBlob(bytes, mimeType)
  } catch (cause) {
    const message = `The forum's PDS did not take the picture. ${classifyError(cause).message}`
    throw new ForumError('unavailable', message, { cause })
  }
}

/** Without an image, removes the logo. Unlike other changes, a new one needs the PDS to be up. */
export async function setLogo(
  forum: Forum,
  viewer: Viewer,
  { image }: { image?: Uint8Array | undefined },
): Promise<void> {
  ensureCan(viewer, 'manageCategories')
  const logo = image && (await upload(forum, image))
  actAs(forum, viewer, 'manageCategories', () => amendRecord(forum, forum.uri, { logo }))
  // A PDS serves a blob only once a record names it.
  await forum.outbox.deliver()
}
