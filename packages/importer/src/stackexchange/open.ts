import { setImmediate as yieldToEvents } from 'node:timers/promises'
import { type ReadProgress, readSource, type Source } from '../staging/source.ts'
import type { Stage, StagedPost } from '../staging/stage.ts'
import { parseSite } from '../values.ts'
import { type Entry, RANKS, readDump } from './dump.ts'
import { commentMarkdown, postMarkdown } from './markdown.ts'
import { findEntry, findUserName, ownHosts, targetOf } from './site.ts'

export interface StackExchangeOptions {
  /** The site's address. Without it, the dump's own links tell. */
  site?: string | undefined
  onProgress?: ((progress: ReadProgress) => void) | undefined
}

interface Identity {
  site: string | undefined
  /** What keys derive from. */
  seed: string
}

const PATHS = { question: 'questions', answer: 'a', comment: 'posts/comments' }
const PROGRESS_EVERY = 500

/** Reads and checks a dump: its folder, or the `Posts.xml` in it. */
export async function openStackExchange(
  path: string,
  options: StackExchangeOptions = {},
): Promise<Source> {
  const given = options.site === undefined ? undefined : new URL(parseSite(options.site)).origin
  return readSource(async (reading) => {
    const { stage } = reading
    await readDump(path, reading, options.onProgress)
    const hosts = ownHosts(stage)
    const site = given ?? (hosts[0] && `https://${hosts[0]}`)
    // Sites are renamed, and their address may be given one time and not the next. Their first
    // question stays.
    const first = stage.json<Entry>('select json from entry where rank = 0 order by id limit 1')
    const seed = `stackexchange ${first?.id} ${first?.time} ${first?.title}`

    let done = 0
    for (const entry of stage.each<Entry>('entry', 'rank, id')) {
      const leftOut = stageEntry(entry, { site, seed }, stage)
      if (leftOut) reading.skip(leftOut)
      if (++done % PROGRESS_EVERY > 0) continue
      options.onProgress?.({ step: 'posts', done })
      await yieldToEvents()
    }
    const host = site && new URL(site).host
    const description = `Questions and answers from ${host ?? 'a Stack Exchange site'}.`
    return {
      site,
      hosts,
      targetOf,
      category: { id: 'stackexchange', name: 'Stack Exchange' },
      boards: first ? [{ id: seed, name: boardName(host), description }] : [],
    }
  })
}

/** Gives the reason, if the entry is left out. */
function stageEntry(entry: Entry, { site, seed }: Identity, stage: Stage): string | undefined {
  const { kind, id, time, user } = entry
  const parent = kind === 'question' ? undefined : stage.post(String(entry.parent))
  if (kind !== 'question' && !parent) return `${kind}s whose post is not imported`
  const text =
    kind === 'comment'
      ? commentMarkdown(entry.body)
      : postMarkdown(entry.body, stage.text('select text from markdown where post = ?', id))
  if (parent && !text.trim()) return `empty ${kind}s`

  const ownId = kind === 'comment' ? `c${id}` : String(id)
  stage.add({
    id: ownId,
    topic: parent?.topic ?? id,
    rank: RANKS[kind],
    parent: parent?.id,
    rkey: stage.key(`${seed} ${ownId}`, time),
    time,
    text,
    ...(!parent && { title: entry.title, tags: entry.tags, board: seed }),
    origin: {
      author: findUserName(stage, user) ?? entry.userName ?? (user ? `user${user}` : 'Anonymous'),
      authorUrl: site && user ? `${site}/users/${user}` : undefined,
      url: site && `${site}/${PATHS[kind]}/${id}`,
      license: entry.license ?? licenseAt(time),
      score: entry.score,
    },
    actions: actionsOf(entry, stage),
  })
  return undefined
}

function actionsOf({ kind, id, parent, time }: Entry, stage: Stage): StagedPost['actions'] {
  const isAccepted = kind === 'answer' && findEntry(stage, 'question', parent)?.accepted === id
  return isAccepted ? [{ action: 'solve', time }] : []
}

/** Dumps from before 2020 do not say. The licence goes by the day of writing. */
function licenseAt(time: number): string {
  if (time < Date.parse('2011-04-08')) return 'CC BY-SA 2.5'
  return time < Date.parse('2018-05-02') ? 'CC BY-SA 3.0' : 'CC BY-SA 4.0'
}

function boardName(host: string | undefined): string {
  const words = host?.replace(/^www\.|(?:\.stackexchange)?\.[^.]+$/g, '').split('.') ?? [
    'questions',
  ]
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(' ')
}
