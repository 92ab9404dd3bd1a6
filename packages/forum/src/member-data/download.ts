import { setImmediate as nextTurn } from 'node:timers/promises'
import { CursorFormat } from '../core/cursor.ts'
import { HOUR_MS } from '../core/durations.ts'
import type { Forum } from '../core/forum.ts'
import { datetimeOf } from '../core/records.ts'
import { type Allowance, spend } from '../members/allowance.ts'
import type { Viewer } from '../members/viewer.ts'
import { SECTIONS, type Section } from './sections.ts'

type Entry = Record<string, unknown>

export interface MemberDataPage {
  /** By section. A section may go on in the next page. */
  data: Record<string, Entry[]>
  cursor?: string
}

const PAGE_SIZE = 200
const DOWNLOADS: Allowance = {
  name: 'downloads',
  most: 10,
  windowMs: HOUR_MS,
  refusal: 'You have downloaded your data several times this hour.',
}

const cursors = new CursorFormat('memberData', { section: 'number', after: 'string' })

function present({ json }: Section, column: string, value: unknown): unknown {
  if (value instanceof Uint8Array) return Buffer.from(value).toString('base64')
  if (json?.includes(column)) return JSON.parse(String(value))
  return column.endsWith('At') && typeof value === 'number' ? datetimeOf(value) : value
}

/** `next` is absent at the section's end. */
function readSection(
  forum: Forum,
  section: Section,
  { did, after }: { did: string; after: string },
): { entries: Entry[]; next: string | undefined } {
  const limit = section.pageSize ?? PAGE_SIZE
  const rows = forum.db.all(section.select, { did, after, limit })
  const entries = rows.map(({ key, ...columns }) =>
    Object.fromEntries(
      Object.entries(columns)
        .filter(([, value]) => value !== null)
        .map(([column, value]) => [column, present(section, column, value)]),
    ),
  )
  return { entries, next: rows[limit - 1]?.key }
}

/** What the forum holds on the viewer. A page ends where a section has more than fits. */
export function memberDataPage(forum: Forum, { did }: Viewer, cursor?: string): MemberDataPage {
  const start = cursors.decode(cursor) ?? { section: 0, after: '' }
  const data: MemberDataPage['data'] = {}
  for (const [at, section] of SECTIONS.entries()) {
    if (at < start.section) continue
    const after = at === start.section ? start.after : ''
    const { entries, next } = readSection(forum, section, { did, after })
    data[section.name] = entries
    if (next) return { data, cursor: cursors.encode({ section: at, after: next }) }
  }
  return { data }
}

async function* documentOf(forum: Forum, did: string): AsyncGenerator<string> {
  const head = { forum: forum.publicUrl, did, exportedAt: datetimeOf(forum.now()) }
  yield JSON.stringify(head).slice(0, -1)
  for (const section of SECTIONS) {
    yield `,\n"${section.name}":[`
    for (let after: string | undefined = ''; after !== undefined; ) {
      const { entries, next } = readSection(forum, section, { did, after })
      const lines = entries.map((entry) => `\n  ${JSON.stringify(entry)}`).join()
      if (lines) yield after ? `,${lines}` : lines
      after = next
      await nextTurn()
    }
    yield ']'
  }
  yield '}\n'
}

/** The same as one JSON document, in pieces, between which the server answers others. */
export function downloadMemberData(forum: Forum, { did }: Viewer): AsyncGenerator<string> {
  forum.db.transaction(() => spend(forum, DOWNLOADS, did))
  return documentOf(forum, did)
}
