import { createReadStream } from 'node:fs'
import { decodeChunks } from '@atbb/markup'
import { SaxesParser } from 'saxes'
import { ImportError, readFailure } from '../import-error.ts'
import { parseTime } from '../values.ts'

/** In characters. The site's own limit on a post is 30,000. */
const MAX_ROW_LENGTH = 16_000_000
/** Real dumps hold references to control characters, which XML forbids. */
const CONTROL_REFERENCE = /&#(?:x0*1?[\da-f]|0*[12]?\d|3[01]|xfff[ef]);/gi

/** One `<row>`, whose getters name the file and line of a bad value. */
export class Row {
  readonly #attributes: Record<string, string>
  readonly #place: string

  constructor(attributes: Record<string, string>, place: string) {
    this.#attributes = attributes
    this.#place = place
  }

  /** Untrimmed, since leading spaces mean something in Markdown. */
  raw(name: string): string | undefined {
    return this.#attributes[name]?.replace(/\r\n?/g, '\n')
  }

  text(name: string): string | undefined {
    return this.raw(name)?.trim() || undefined
  }

  integer(name: string): number | undefined {
    const text = this.text(name)
    if (text === undefined) return undefined
    if (!/^[-+]?\d{1,15}$/.test(text)) this.fail(`${name} is "${text}", not a whole number`)
    return Number(text)
  }

  id(name: string): number {
    return this.integer(name) ?? this.fail(`the row has no ${name}`)
  }

  time(name: string): number {
    const text = this.text(name) ?? this.fail(`the row has no ${name}`)
    return parseTime(text) ?? this.fail(`${name} is "${text}", not a date like 2014-01-21T20:26:05`)
  }

  fail(problem: string): never {
    throw new ImportError(`${this.#place}: ${problem}.`)
  }
}

/** Streams a dump file whose root element is `root`. */
export async function readRows(
  path: string,
  root: string,
  visit: (row: Row) => void,
): Promise<void> {
  const parser = new SaxesParser()
  const place = (): string => `${path}, line ${parser.line}`
  let started = false
  let hasControls = false
  let rowPlace = ''
  let sinceTag = 0

  parser.on('error', ({ message }) => {
    hasControls = message.includes('malformed character entity')
    if (hasControls) return
    throw new ImportError(`${place()}: broken XML: ${message.replace(/^\d+:\d+: /, '')}`)
  })
  parser.on('opentagstart', () => {
    rowPlace = place()
    sinceTag = 0
  })
  parser.on('opentag', ({ name, attributes }) => {
    const expected = started ? 'row' : root
    if (name.toLowerCase() !== expected) {
      throw new ImportError(`${rowPlace}: found <${name}> where a dump has <${expected}>.`)
    }
    for (const [key, value] of hasControls ? Object.entries(attributes) : []) {
      attributes[key] = value.replace(CONTROL_REFERENCE, '')
    }
    hasControls = false
    if (started) visit(new Row(attributes, rowPlace))
    started = true
  })

  try {
    let atStart = true
    for await (const text of decodeChunks(createReadStream(path))) {
      sinceTag += text.length
      if (sinceTag > MAX_ROW_LENGTH) {
        throw new ImportError(`${rowPlace || place()}: a row is over ${MAX_ROW_LENGTH} characters.`)
      }
      // XML allows nothing before its declaration, and a line is kept for it.
      parser.write(atStart ? text.replace(/^(\s+)<\?xml[^>]*>/, '$1') : text)
      atStart = false
    }
    parser.close()
  } catch (error) {
    throw readFailure(path, error)
  }
}
