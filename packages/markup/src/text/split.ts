import { takeGraphemes } from './graphemes.ts'

/** A code block or spoiler that is open at a cut. */
interface Fence {
  opening: string
  closing: string
}

const FENCE = /^([ >]*)(`{3,}(?=[^`]*$)|~{3,}|:{3,}(?= *spoiler|\s*$))(.*)$/

/**
 * Parts of at most `maxGraphemes` each, cut between paragraphs where possible, else between lines,
 * words or graphemes. A code block or spoiler that spans a cut is closed, and opened again.
 */
export function splitMarkdown(text: string, maxGraphemes: number): string[] {
  if (!(maxGraphemes >= 1)) throw new RangeError('A part must have room for one grapheme')
  const parts: string[] = []
  let rest = text
  while (takeGraphemes(rest, maxGraphemes) !== rest) {
    const [part, remainder] = cutOnce(rest, maxGraphemes)
    if (part.trim()) parts.push(part)
    rest = remainder
  }
  return rest.trim() || parts.length === 0 ? [...parts, rest] : parts
}

function cutOnce(text: string, max: number): [string, string] {
  for (let reserved = 0; reserved < max / 2; ) {
    const [head, tail] = cut(text, max - reserved)
    const fences = openFences(head)
    const closing = fences.reduce((lines, fence) => `\n${fence.closing}${lines}`, '')
    const opening = fences.map((fence) => `${fence.opening}\n`).join('')
    // With no room for anything but the fences, the rest would never get shorter.
    if (opening.length >= head.length) break
    if (closing.length <= reserved) return [head + closing, opening + tail]
    reserved = closing.length
  }
  return cut(text, max)
}

function cut(text: string, max: number): [string, string] {
  const head = takeGraphemes(text, max)
  for (const separator of [/\r?\n\r?\n/g, /\r?\n/g, / (?![\p{M}\p{Emoji_Modifier}\p{Cf}]|$)/gu]) {
    const last = [...head.matchAll(separator)].at(-1)
    if (last && last.index > head.length / 2) {
      return [text.slice(0, last.index), text.slice(last.index + last[0].length)]
    }
  }
  return [head, text.slice(head.length)]
}

function openFences(text: string): Fence[] {
  const open: Fence[] = []
  for (const line of text.split(/\r?\n/)) {
    const [, indent = '', marker, info = ''] = FENCE.exec(line) ?? []
    if (!marker) continue
    const innermost = open.at(-1)?.closing.replace(/^[ >]*/, '')
    const inCode = innermost !== undefined && !innermost.startsWith(':')
    if (innermost && marker.startsWith(innermost) && !info.trim()) open.pop()
    else if (!inCode && (info.trim() || !marker.startsWith(':'))) {
      open.push({ opening: line, closing: indent + marker })
    }
  }
  return open
}
