import { ForumError } from './errors.ts'

const graphemes = new Intl.Segmenter()

function ensureFits(text: string, what: string, maxLength: number): string {
  if (text.length <= maxLength) return text
  let count = 0
  for (const _ of graphemes.segment(text)) {
    if (++count > maxLength) {
      throw new ForumError(
        'invalid',
        `${what} is too long: the limit is ${maxLength.toLocaleString('en')} characters.`,
      )
    }
  }
  return text
}

/** Typed text of several lines, with the line ends and stray blank lines that forms add removed. */
export function cleanText(text: string, what: string, maxLength: number): string {
  const unix = text.toWellFormed().replaceAll('\0', '').replace(/\r\n?/g, '\n')
  // The first line keeps its indent, which may be code.
  const firstLine = unix.lastIndexOf('\n', unix.search(/\S/)) + 1
  return ensureFits(unix.slice(firstLine).trimEnd(), what, maxLength)
}

export function oneLine(text: string): string {
  return text
    .toWellFormed()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
}

export function cleanLine(text: string, what: string, maxLength: number): string {
  return ensureFits(oneLine(text), what, maxLength)
}

export function requiredLine(text: string, what: string, maxLength: number): string {
  const line = cleanLine(text, what, maxLength)
  if (!line) throw new ForumError('invalid', `${what} is required.`)
  return line
}
