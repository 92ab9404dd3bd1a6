import { distance } from 'fastest-levenshtein'

const MAX_EDITS = 2

/** The known name that a mistyped one was most likely meant to be. */
export function closest(typed: string, known: readonly string[]): string | undefined {
  const edits = (name: string): number => distance(typed.toLowerCase(), name.toLowerCase())
  const [best] = known.toSorted((a, b) => edits(a) - edits(b))
  return best !== undefined && edits(best) <= Math.min(MAX_EDITS, best.length / 2)
    ? best
    : undefined
}

/** A sentence to follow "X is unknown.": the likely name, or else all of them. */
export function suggest(typed: string, known: readonly string[]): string {
  const part = typed.replace(/^-+/, '').toLowerCase()
  const likely =
    closest(typed, known) ?? known.find((name) => part.length > 2 && name.includes(part))
  return likely ? `Did you mean ${likely}?` : `Choose from: ${known.join(', ')}.`
}
