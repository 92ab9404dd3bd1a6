import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import type { Source } from '../staging/source.ts'
import type { WrittenRecord } from '../writing/batch-writer.ts'
import { runImport } from '../writing/run-import.ts'
import { discardingWriter, FORUM } from './discarding-writer.ts'

type Files = Record<string, string | Uint8Array>

/** A small Stack Exchange dump. */
export const DUMP: string = join(import.meta.dirname, 'dump')

/** A folder that lasts as long as the test. */
export function folderOf(files: Files): string {
  const folder = mkdtempSync(join(tmpdir(), 'atbb-import-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content)
  return folder
}

/** A copy of the small dump, with each file changed. */
export function changedDump(change: (xml: string) => string | Uint8Array): string {
  const read = (name: string): string => readFileSync(join(DUMP, name), 'utf8')
  return folderOf(Object.fromEntries(readdirSync(DUMP).map((name) => [name, change(read(name))])))
}

/** A dump that has only questions, with these bodies. */
export function questionsDump(bodies: string[]): string {
  const rows = bodies.map(
    (body, index) =>
      `<row Id="${index + 1}" PostTypeId="1" CreationDate="2020-01-01T00:00:00" Title="Sample" Body="${body}"/>`,
  )
  return folderOf({ 'Posts.xml': `<posts>${rows.join('\n')}</posts>` })
}

/** What importing a source into an empty repository writes, by the last part of the collection. */
export async function recordsOf(source: Source): Promise<Partial<Record<string, WrittenRecord[]>>> {
  const written: WrittenRecord[] = []
  const onWritten = (records: WrittenRecord[]): void => void written.push(...records)
  await runImport(source, { writer: discardingWriter, forum: FORUM, onWritten })
  source.close()
  return Object.groupBy(written, ({ collection }) => collection.replace(/.*\./, ''))
}
