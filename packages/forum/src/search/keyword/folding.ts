/** Scripts written without spaces between words, and Korean, whose words carry their particles. */
const UNSPACED_SCRIPTS = [
  'Han',
  'Hiragana',
  'Katakana',
  'Hangul',
  'Thai',
  'Lao',
  'Khmer',
  'Myanmar',
]
const UNSPACED_LETTER = `[[${UNSPACED_SCRIPTS.map((name) => `\\p{scx=${name}}`).join('')}]&&\\p{L}]`

export const UNSPACED: RegExp = new RegExp(UNSPACED_LETTER, 'v')
const UNSPACED_CHARACTERS = new RegExp(`${UNSPACED_LETTER}\\p{M}*`, 'gv')

/** Accents, Hebrew and Arabic vowel points, and invisible characters inside words. */
const IGNORED = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u065f]|\u0640|\p{DI}/gu
const SPELLINGS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
}

function foldBeyondAscii(run: string): string {
  return run
    .replace(/[^\p{L}\p{N}\p{M}\p{DI}]/gu, ' ')
    .normalize('NFKD')
    .toLowerCase()
    .replace(IGNORED, '')
    .normalize('NFC')
    .replace(/[ßæœøłđıς]/g, (letter) => SPELLINGS[letter] ?? letter)
    .replace(UNSPACED_CHARACTERS, ' $& ')
}

/**
 * Text as the index reads it: ASCII punctuation and spaces part its tokens, and nothing else does.
 * Each character of an unspaced script is a token, so that a phrase finds any word within a run.
 */
export function fold(text: string): string {
  return text
    .replace(/[^\0-\x7f]+/g, foldBeyondAscii)
    .replace(/(?:\+\+|#)(?<=\b[a-z]\W\+?)(?!\w)/gi, (sign) => (sign === '#' ? 'sharp' : 'plusplus'))
}

export function tokensOf(text: string): string[] {
  return (
    fold(text)
      .toLowerCase()
      .match(/[a-z0-9\x80-\uffff]+/g) ?? []
  )
}
