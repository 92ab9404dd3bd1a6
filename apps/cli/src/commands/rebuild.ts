import type { Forum } from '@atbb/forum'
import { loadViewer } from '@atbb/forum/members'
import type { ReconcileSummary } from '@atbb/indexer'
import { defineCommand } from 'citty'
import { notSetUp } from '../home/open-forum.ts'
import { withForum } from '../home/with-forum.ts'
import { DIR_ARG } from '../program/arguments.ts'
import { bulleted, CliError } from '../program/errors.ts'
import { counted, Progress, say, secondsSince } from '../program/output.ts'
import { loadSettings, type Settings } from '../settings/settings.ts'

const TICK_MS = 200

function nameOf(forum: Forum, did: string): string {
  const { handle } = loadViewer(forum, did)
  return handle.endsWith('.invalid') ? did : `${handle} (${did})`
}

async function readEverything(forum: Forum, startedAt: number): Promise<ReconcileSummary> {
  const progress = new Progress()
  let stage = "Reading the forum's repository"
  // On a timer, because one large repository can take most of the time.
  const ticking = setInterval(() => progress.show(`${stage} (${secondsSince(startedAt)})`), TICK_MS)
  try {
    return await forum.service.reconcileAll({
      onProgress({ done, total, records }) {
        stage = `Read ${done} of ${total} repositories so far, ${counted(records, 'record')}`
      },
    })
  } finally {
    clearInterval(ticking)
    progress.clear()
  }
}

async function rebuildIndex(forum: Forum, settings: Settings): Promise<void> {
  const startedAt = Date.now()
  const { repositories, records, failed } = await readEverything(forum, startedAt)
  const own = failed.find(({ did }) => did === forum.did)
  if (own) {
    throw new CliError(
      `The forum's own repository cannot be read: ${own.error}\nNothing was removed. Run "atbb rebuild" again when its PDS is back.`,
    )
  }
  if (!forum.structure().settings.ref) throw notSetUp(settings)
  const read = counted(repositories, 'repository', 'repositories')
  say.success(`Read ${counted(records, 'record')} from ${read} in ${secondsSince(startedAt)}.`)
  if (failed.length === 0) return
  const unread = bulleted(
    `Could not read ${counted(failed.length, 'repository', 'repositories')}:`,
    failed.map(({ did, error }) => `${nameOf(forum, did)}: ${error}`),
  )
  say.warn(`${unread}\nWhat the index held of them is kept, and "atbb serve" tries them again.`)
}

export const rebuild = defineCommand({
  meta: { name: 'rebuild', description: 'Read every repository and make the index match' },
  args: DIR_ARG,
  async run({ args }) {
    const settings = loadSettings(args.dir)
    await withForum(settings, (forum) => rebuildIndex(forum, settings))
  },
})
