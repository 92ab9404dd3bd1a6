import { datetimeOf, type Forum, ForumError } from '@atbb/forum'
import { prepareImage } from '@atbb/forum/images'
import { type Actor, atOwnPds, ensureMember, reloadViewer } from '@atbb/forum/members'
import { createReport } from '@atbb/forum/moderation'
import { deleteRecord, writeRecord } from '@atbb/forum/posts'
import type { UploadedBlob, Viewer, Writer } from '@atbb/graphql'
import type { Context } from 'hono'
import { appTokenOf } from '../authorization/app-tokens.ts'
import { authenticate, cookieViewer } from '../http/credentials.ts'
import { spendAsAccount } from '../limits/request-limits.ts'

// Any request may hold a mutation, so the site's cookie always counts only from the site's pages.
const RULES = { lxm: 'space.atbb.graphql', lxmOptional: true, writes: true }

async function uploadImage(actor: Actor, file: Uint8Array): Promise<UploadedBlob> {
  ensureMember(actor.viewer)
  const { bytes, mimeType } = await prepareImage(file)
  const { ref } = await atOwnPds(actor, (writer) => writer.uploadBlob(bytes, mimeType))
  if (typeof ref === 'object' && ref !== null && '$link' in ref)
    return { ref: String(ref.$link), mimeType, size: bytes.length }
  throw new ForumError('unavailable', 'Your PDS did not say where it put the image.')
}

function writerFor(forum: Forum, c: Context, { viewer, writer }: Actor): Writer {
  function actor(): Actor {
    spendAsAccount(forum, c, viewer.did, true)
    // A socket outlives bans and changes of role.
    return { viewer: reloadViewer(forum, viewer), writer }
  }
  return {
    put: (write) => writeRecord(forum, actor(), write),
    delete: ({ collection, rkey }) => deleteRecord(forum, actor(), collection, rkey),
    uploadBlob: (bytes) => uploadImage(actor(), bytes),
    async report({ subjectUri, ...report }) {
      const { id, status, createdAt } = createReport(forum, actor().viewer, {
        ...report,
        subject: subjectUri,
      })
      return {
        id,
        status: status === 'open' ? 'PENDING' : status.toUpperCase(),
        createdAt: datetimeOf(createdAt),
      }
    },
  }
}

/** Whoever the request's credential proves to be asking. One that does not hold is a guest's. */
export async function viewerOf(forum: Forum, c: Context): Promise<Viewer | undefined> {
  const actor = await authenticate(forum, c, RULES).catch((error: unknown) => {
    if (!(error instanceof ForumError)) throw error
  })
  return actor ? { did: actor.viewer.did, writer: writerFor(forum, c, actor) } : undefined
}

/** The same for a socket, which must end when its app is revoked or its browser signs out. */
export async function socketViewerOf(forum: Forum, c: Context): Promise<Viewer | undefined> {
  const viewer = await viewerOf(forum, c)
  if (!viewer) return undefined
  const isSignedIn = (): boolean => cookieViewer(forum, c)?.did === viewer.did
  return {
    ...viewer,
    isCurrent: appTokenOf(forum, c)?.isGranted ?? (isSignedIn() ? isSignedIn : undefined),
  }
}
