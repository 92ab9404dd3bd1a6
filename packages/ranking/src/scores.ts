export const HOUR_MS = 3_600_000
export const TOPIC_GRAVITY = 1.5
/** Higher than a topic's, so that a conversation's newest turns surface sooner. */
export const REPLY_GRAVITY = 1.8

/** `log10(max(2, score + 2)) / (ageHours + 2) ^ gravity`. A negative age counts as none. */
export function hot(score: number, ageMs: number, gravity: number): number {
  return Math.log10(Math.max(2, score + 2)) / (Math.max(0, ageMs) / HOUR_MS + 2) ** gravity
}

/** High for many votes, evenly split; zero when nobody disagrees. */
export function controversy(up: number, down: number): number {
  if (up <= 0 || down <= 0) return 0
  return (up + down) ** (Math.min(up, down) / Math.max(up, down))
}
