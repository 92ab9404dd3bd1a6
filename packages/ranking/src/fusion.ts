export interface Ranking<Id> {
  /** Best first. */
  ids: readonly Id[]
  /** 1 by default. */
  weight?: number
}

/**
 * Reciprocal rank fusion: merges rankings whose scores cannot be compared. The smaller `damping`
 * is, the more a first place outweighs agreement further down. Ties keep the order of first mention.
 */
export function fuseRankings<Id>(rankings: readonly Ranking<Id>[], damping = 60): Id[] {
  const scores = new Map<Id, number>()
  for (const { ids, weight = 1 } of rankings) {
    for (const [index, id] of ids.entries()) {
      scores.set(id, (scores.get(id) ?? 0) + weight / (damping + index + 1))
    }
  }
  return [...scores].sort(([, a], [, b]) => b - a).map(([id]) => id)
}
