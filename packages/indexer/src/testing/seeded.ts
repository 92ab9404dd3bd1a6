/** A repeatable source of whole numbers from 0 up to, and without, a bound. */
export function seeded(seed: number): (bound: number) => number {
  let state = Math.imul(seed, 2654435761)
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * bound)
  }
}
