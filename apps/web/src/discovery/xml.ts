import { sendText, type WebContext } from '../shell/index.ts'
import type { Html } from '../ui/index.ts'

/** XML cannot hold these even as references. */
const NOT_IN_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu

/** `html` escapes just what XML needs escaped, so it writes XML too. */
export function sendXml(c: WebContext, type: string, root: Html): Response {
  const text = `<?xml version="1.0" encoding="utf-8"?>\n${root}`
  return sendText(c, text.replace(NOT_IN_XML, ''), type)
}

export function instant(at: number): string {
  return new Date(at).toISOString()
}
