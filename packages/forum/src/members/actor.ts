import { classifyError, type RepoWriter } from '@atbb/atproto'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { memberOAuth } from './oauth.ts'
import type { Viewer } from './viewer.ts'

/** A viewer who can write to their own repository. */
export interface Actor {
  viewer: Viewer
  /** Asked for only once the forum's own checks have passed. */
  writer(): Promise<RepoWriter>
}

/** Writes with the grant that the member gave when they signed in to the site. */
export function signedInActor(forum: Forum, viewer: Viewer): Actor {
  return { viewer, writer: () => memberOAuth(forum).writer(viewer.did) }
}

/** Runs a call to the actor's PDS, and puts its failure in the member's terms. */
export async function atOwnPds<Result>(
  actor: Actor,
  call: (writer: RepoWriter) => Promise<Result>,
): Promise<Result> {
  try {
    return await call(await actor.writer())
  } catch (cause) {
    if (cause instanceof ForumError) throw cause
    const { kind, message, retryAfterMs } = classifyError(cause)
    if (kind === 'auth') {
      throw new ForumError('unauthenticated', 'Your sign-in has ended. Sign in again to write.', {
        cause,
      })
    }
    const refusedForGood = kind === 'invalid' || kind === 'conflict' || kind === 'inactive'
    const as = kind === 'rateLimited' ? kind : refusedForGood ? 'invalid' : 'unavailable'
    throw new ForumError(as, `Your PDS did not save this. ${message}`, { cause, retryAfterMs })
  }
}
