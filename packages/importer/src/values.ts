import { parseDatetime } from '@atbb/atproto'
import { takeGraphemes } from '@atbb/markup'
import { ImportError } from './import-error.ts'

/** A TID holds no later time. */
const LATEST_TIME = Date.UTC(2255, 0)

/** Unix milliseconds for an ISO date and time, which is in UTC unless it says otherwise. */
export function parseTime(text: string): number | undefined {
  const iso = text
    .trim()
    .toUpperCase()
    .replace(' ', 'T')
    .replace(/ ?UTC$/, 'Z')
    .replace(/ ?([-+]\d\d)(\d\d)$/, '$1:$2')
  const time = parseDatetime(/T[\d:.]+$/.test(iso) ? `${iso}Z` : iso)
  return time !== undefined && time >= 0 && time < LATEST_TIME ? time : undefined
}

/** A site's address however it was typed, without a trailing slash. */
export function parseSite(text: string): string {
  const given = text.trim()
  const url = URL.parse(given.includes('://') ? given : `https://${given}`)
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new ImportError(`"${given}" is not a site's address, such as https://forum.example.com.`)
  }
  return url.origin + url.pathname.replace(/\/+$/, '')
}

/** One line that fits a lexicon string, which allows ten bytes for each grapheme. */
export function fit(text: string, maxGraphemes: number): string {
  const line = text
    .toWellFormed()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
  let fitted = takeGraphemes(line, maxGraphemes)
  for (let count = maxGraphemes; Buffer.byteLength(fitted) > maxGraphemes * 10; ) {
    fitted = takeGraphemes(fitted, --count)
  }
  return fitted
}
