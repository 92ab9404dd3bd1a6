/** Segmenting slows down with the length of its input, so it is done in windows. */
const WINDOW = 1024
const ONE_UNIT_EACH = /^[\n\t -~]*$/

let segmenter: Intl.Segmenter | undefined

/** The longest start of the text that holds at most `count` graphemes. */
export function takeGraphemes(text: string, count: number): string {
  if (text.length <= count) return text
  if (ONE_UNIT_EACH.test(text.slice(0, count + 1))) return text.slice(0, count)
  segmenter ??= new Intl.Segmenter()
  let position = 0
  let left = count
  let size = WINDOW
  while (left > 0 && position < text.length) {
    const starts = Array.from(
      segmenter.segment(text.slice(position, position + size)),
      ({ index }) => index,
    )
    // The window may end inside a grapheme, or inside a surrogate pair that extends the one before.
    if (position + size >= text.length) starts.push(text.length - position)
    else starts.pop()
    const taken = Math.min(left, Math.max(0, starts.length - 1))
    position += starts[taken] ?? 0
    left -= taken
    size = taken === 0 ? size * 2 : WINDOW
  }
  return text.slice(0, position)
}
