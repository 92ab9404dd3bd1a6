import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'

export interface Allowance {
  name: string
  most: number
  windowMs: number
  /** Says what ran out. */
  refusal: string
}

/** Counts one use, in the database. Inside a transaction, an action that fails costs nothing. */
export function spend(forum: Forum, allowance: Allowance, spender: string): void {
  if (!forum.rateLimits) return
  const key = `allowance:${allowance.name}:${spender}`
  const now = forum.now()
  const [until = 0, used = 0] = forum.keyValue.get(key)?.split(' ').map(Number) ?? []
  if (now >= until) {
    forum.keyValue.set(key, `${now + allowance.windowMs} 1`, allowance.windowMs)
    return
  }
  const retryAfterMs = until - now
  if (used >= allowance.most) {
    const minutes = Math.ceil(retryAfterMs / 60_000)
    const wait = minutes > 90 ? `${Math.ceil(minutes / 60)} hours` : `${minutes} min`
    throw new ForumError('rateLimited', `${allowance.refusal} Try again in ${wait}.`, {
      retryAfterMs,
    })
  }
  forum.keyValue.set(key, `${until} ${used + 1}`, retryAfterMs)
}
