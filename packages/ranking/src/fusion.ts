export interface Scoring<Id> {
  /** From 0 to 1, on a scale that does not depend on the other results. An absent id scores 0. */
  scores: ReadonlyMap<Id, number>
  /** 1 by default. */
  weight?: number
}

/**
 * The weighted mean of several scorings. Fusing by rank would count the best of a poor list as much
 * as the best of a good one; scores keep that difference.
 */
export function fuseScores<Id>(scorings: readonly Scoring<Id>[]): Map<Id, number> {
  const total = scorings.reduce((sum, { weight = 1 }) => sum + weight, 0)
  const fused = new Map<Id, number>()
  for (const { scores, weight = 1 } of scorings) {
    for (const [id, score] of scores) fused.set(id, (fused.get(id) ?? 0) + (score * weight) / total)
  }
  return fused
}
