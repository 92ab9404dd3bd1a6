import type { Forum } from '@atbb/forum'
import { forumRef } from '@atbb/forum/members'
import { findBoard } from '@atbb/forum/structure'
import { type ImportResult, type ReadProgress, runImport, type Source } from '@atbb/importer'
import { signIn } from '../home/account.ts'
import { ensureSetUp, withForum } from '../home/with-forum.ts'
import { CliError, explain } from '../program/errors.ts'
import { counted, duration, Progress, say, secondsSince } from '../program/output.ts'
import { keepHeapSteady } from '../program/steady-heap.ts'
import { stopSignal } from '../program/stop-signal.ts'
import { loadSettings } from '../settings/settings.ts'

export interface Watchers {
  onProgress(progress: ReadProgress): void
  onWait(ms: number, reason: string): void
}

export type OpenSource = (watchers: Watchers) => Promise<Source>

const RESUME = 'Run the same command again to go on from here.'

function watchersOf(progress: Progress): Watchers {
  return {
    onProgress: ({ step, done }) => progress.show(`Reading ${step}: ${done.toLocaleString('en')}`),
    onWait(ms, reason) {
      progress.clear()
      say.warn(`${reason.replace(/\.$/, '')}. Waiting ${duration(ms)}.`)
    },
  }
}

function describe({ counts, site }: Source): string {
  const posts = `${counted(counts.topics, 'topic')} and ${counted(counts.replies, 'reply', 'replies')}`
  return `${posts} in ${counted(counts.boards, 'board')}${site ? `, from ${site}` : ''}`
}

async function withSource(open: OpenSource, work: (source: Source) => unknown): Promise<void> {
  const progress = new Progress()
  const source = await open(watchersOf(progress)).finally(() => progress.clear())
  try {
    say.info(`Found ${describe(source)}.`)
    for (const warning of source.warnings) say.warn(warning)
    await work(source)
  } finally {
    source.close()
  }
}

async function write(forum: Forum, source: Source): Promise<ImportResult> {
  const { did, indexer } = forum
  const progress = new Progress()
  const signal = stopSignal()
  let refused = 0
  try {
    const result = await runImport(source, {
      forum: forumRef(forum),
      writer: forum.agent,
      signal,
      onWait: watchersOf(progress).onWait,
      onProgress: ({ done, total }) =>
        progress.show(`Importing: ${done.toLocaleString('en')} of ${counted(total, 'post')}`),
      onWritten(records) {
        const outcomes = indexer.apply(records.map((each) => ({ kind: 'snapshot', did, ...each })))
        refused += outcomes.filter(({ status }) => status === 'refused').length
      },
    })
    // An earlier run may have been stopped between writing a batch and indexing it.
    if (result.alreadyThere > 0) await forum.service.reconcile(did)
    return result
  } catch (cause) {
    throw new CliError(`${signal.aborted ? 'The import was stopped.' : explain(cause)}\n${RESUME}`)
  } finally {
    progress.clear()
    if (refused > 0)
      say.warn(`The index refused ${counted(refused, 'record')}; the admin pages say why.`)
  }
}

function summarize(forum: Forum, result: ImportResult, startedAt: number): void {
  const { written, alreadyThere, continuations, boards } = result
  const before = alreadyThere > 0 ? `; ${alreadyThere.toLocaleString('en')} were there already` : ''
  say.success(`Wrote ${counted(written, 'record')} in ${secondsSince(startedAt)}${before}.`)
  if (continuations > 0) {
    say.info(
      `Over-long posts go on in ${counted(continuations, 'further reply', 'further replies')}.`,
    )
  }
  for (const { uri } of boards) {
    const board = findBoard(forum.structure(), uri)
    if (board) console.log(`  ${board.name}: ${forum.publicUrl}${board.href}`)
  }
}

/** Checks an export whole, then writes what the forum lacks of it and indexes each batch. */
export async function importForum(
  args: { dir: string; 'dry-run'?: boolean | undefined },
  open: OpenSource,
): Promise<void> {
  keepHeapSteady()
  if (args['dry-run']) return withSource(open, () => say.success('A dry run: nothing was written.'))
  const startedAt = Date.now()
  const settings = loadSettings(args.dir)
  await withForum(settings, async (forum) => {
    // First, so that a wrong password is not found only after an hour of reading.
    await signIn(forum.agent, settings)
    await ensureSetUp(forum, settings)
    await withSource(open, async (source) =>
      summarize(forum, await write(forum, source), startedAt),
    )
  })
}
