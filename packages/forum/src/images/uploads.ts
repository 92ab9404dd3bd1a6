import { hash } from 'node:crypto'
import { bound, type Params, statement, type UploadTable } from '@atbb/db'
import { sql } from 'kysely'
import { DAY_MS } from '../core/durations.ts'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { valueAtPath } from '../core/records.ts'
import { type Actor, atOwnPds } from '../members/actor.ts'
import { ensureMember, type Viewer } from '../members/viewer.ts'
import { storedRecord } from '../posts/member-records.ts'
import type { ImageInput } from '../posts/post-input.ts'
import { prepareImage } from './transcode.ts'

// An image waits here until its post is sent: the PDS may be down, and drops blobs that no record uses.

/** An image in a post that is being written. */
export interface Attachment {
  /** From `stageUpload`, or the CID of an image that the edited post already has. */
  id: string
  alt: string
}

const UPLOAD_DAYS = 14
/** Long enough for the same form to be sent again. */
const KEEP_AFTER_PUBLISHING_MS = DAY_MS
/** One more replaces their oldest. */
const MAX_UPLOADS_PER_MEMBER = 32
const MAX_WAITING_BYTES = 512 * 1024 * 1024

type Named = Pick<UploadTable, 'did' | 'id'>

const replaceUpload = statement((q, $: Params<UploadTable>) =>
  q
    .replaceInto('upload')
    .values(bound($, ['did', 'id', 'expiresAt', 'size', 'mimeType', 'width', 'height', 'bytes'])),
)

const selectUpload = statement((q, $: Params<Named>) =>
  q.selectFrom('upload').selectAll().where('did', '=', $('did')).where('id', '=', $('id')),
)

const updateExpiry = statement((q, $: Params<Named & { expiresAt: number }>) =>
  q
    .updateTable('upload')
    .set({ expiresAt: $('expiresAt') })
    .where('did', '=', $('did'))
    .where('id', '=', $('id')),
)

const deleteStale = statement(
  (_, $: Params<{ did: string; now: number }>) => sql`
    delete from upload where expiresAt <= ${$('now')} or rowid in (
      select rowid from upload where did = ${$('did')}
      order by expiresAt desc limit -1 offset ${sql.lit(MAX_UPLOADS_PER_MEMBER - 1)})`,
)

const selectTotal = statement(() => sql<{ bytes: number }>`select total(size) as bytes from upload`)

export function isUploadId(id: string): boolean {
  return /^[0-9a-f]{32}$/.test(id)
}

/** Prepares a picked file, keeps it for the member alone, and returns its id. */
export async function stageUpload(forum: Forum, viewer: Viewer, file: Uint8Array): Promise<string> {
  ensureMember(viewer)
  const { db } = forum
  const { did } = viewer
  const image = await prepareImage(file)
  const id = hash('sha256', image.bytes).slice(0, 32)
  const size = image.bytes.length
  const now = forum.now()
  db.transaction(() => {
    db.run(deleteStale, { did, now })
    if ((db.get(selectTotal)?.bytes ?? 0) + size > MAX_WAITING_BYTES)
      throw new ForumError('unavailable', 'The forum has no room for more images just now.')
    db.run(replaceUpload, { ...image, did, id, size, expiresAt: now + UPLOAD_DAYS * DAY_MS })
  })
  return id
}

export function findUpload(forum: Forum, { did }: Viewer, id: string): UploadTable | undefined {
  return forum.db.get(selectUpload, { did, id })
}

function keptImage(forum: Forum, uri: string | undefined, cid: string): ImageInput {
  const images = uri && storedRecord(forum, uri)?.value.images
  const kept =
    Array.isArray(images) &&
    images.find((each) => valueAtPath(each, 'image', 'ref', '$link') === cid)
  if (kept) return { blob: kept.image, aspectRatio: kept.aspectRatio }
  throw new ForumError(
    'invalid',
    'One of the images is no longer here. Remove it, and add it again.',
  )
}

/** Sends new images to the actor's PDS. `editing` is the URI of the post that the others are in. */
export async function publishAttachments(
  forum: Forum,
  actor: Actor,
  attachments: readonly Attachment[],
  editing?: string,
): Promise<ImageInput[]> {
  ensureMember(actor.viewer)
  const images: ImageInput[] = []
  for (const { id, alt } of attachments) {
    const upload = findUpload(forum, actor.viewer, id)
    if (!upload) {
      images.push({ ...keptImage(forum, editing, id), alt })
      continue
    }
    const { did, bytes, mimeType, width, height } = upload
    const blob = await atOwnPds(actor, (writer) => writer.uploadBlob(bytes, mimeType))
    forum.db.run(updateExpiry, { did, id, expiresAt: forum.now() + KEEP_AFTER_PUBLISHING_MS })
    images.push({ blob, alt, aspectRatio: { width, height } })
  }
  return images
}
