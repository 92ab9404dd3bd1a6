import { readdir, stat } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { ImportError, readFailure } from '../import-error.ts'
import type { Reading, ReadProgress } from '../staging/source.ts'
import { type Row, readRows } from './rows.ts'

/** A question, answer or comment as the dump has it. */
export interface Entry {
  kind: 'question' | 'answer' | 'comment'
  id: number
  /** The question of an answer, or the post of a comment. */
  parent?: number | undefined
  time: number
  /** HTML, but Markdown in a comment. */
  body: string
  title?: string | undefined
  tags?: string[] | undefined
  accepted?: number | undefined
  score?: number | undefined
  user?: number | undefined
  userName?: string | undefined
  license?: string | undefined
}

const KINDS: Record<number, Entry['kind']> = { 1: 'question', 2: 'answer' }
export const RANKS = { question: 0, answer: 1, comment: 2 }
/** The first body, an edit of it, and a rollback. */
const BODY_REVISIONS = [2, 5, 8]
const PROGRESS_EVERY = 1000

/** Reads the dump's files into the tables `entry`, `markdown` and `user`. */
export async function readDump(
  path: string,
  { stage, skip, warnings }: Reading,
  onProgress?: (progress: ReadProgress) => void,
): Promise<void> {
  stage.exec(`
    create table entry (rank, id, json, primary key (rank, id));
    create table markdown (post integer primary key, time, revision, text);
    create table user (id integer primary key, name)`)
  const files = await findFiles(path)

  const read = async (name: string, visit: (row: Row) => void, loss: string): Promise<void> => {
    const step = `${name}.xml`
    const file = files.get(step.toLowerCase())
    if (!file) return void warnings.push(`There is no ${step}, so ${loss}.`)
    let done = 0
    await readRows(file, name.toLowerCase(), (row) => {
      visit(row)
      if (++done % PROGRESS_EVERY === 0) onProgress?.({ step, done })
    })
    onProgress?.({ step, done })
  }
  const add = (entry: Entry): void => {
    const sql = 'insert or ignore into entry values (?, ?, ?)'
    if (stage.run(sql, RANKS[entry.kind], entry.id, JSON.stringify(entry)) === 0) {
      skip('rows that repeat an Id')
    }
  }
  const addPost = (row: Row): void => {
    const kind = KINDS[row.id('PostTypeId')]
    if (row.text('DeletionDate')) skip('deleted posts')
    else if (kind) add(postOf(row, kind))
    else skip('tag wikis and other rows that are not posts')
  }
  const addRevision = (row: Row): void => {
    if (!BODY_REVISIONS.includes(row.id('PostHistoryTypeId'))) return
    stage.run(
      `insert into markdown values (?, ?, ?, ?) on conflict do update
       set time = excluded.time, revision = excluded.revision, text = excluded.text
       where (excluded.time, excluded.revision) > (time, revision)`,
      ...[row.id('PostId'), row.time('CreationDate'), row.id('Id'), row.raw('Text') ?? ''],
    )
  }
  const addUser = (row: Row): void => {
    stage.run('insert or ignore into user values (?, ?)', row.id('Id'), row.text('DisplayName'))
  }

  await read('Posts', addPost, 'there are no posts')
  await read('Comments', (row) => add(commentOf(row)), 'no comments are imported')
  await read('Users', addUser, 'authors are named by their numbers')
  await read('PostHistory', addRevision, 'Markdown is made from the HTML')
}

function sharedFields(row: Row): Pick<Entry, 'id' | 'time' | 'score' | 'license'> {
  return {
    id: row.id('Id'),
    time: row.time('CreationDate'),
    score: row.integer('Score'),
    license: row.text('ContentLicense'),
  }
}

function postOf(row: Row, kind: Entry['kind']): Entry {
  const isQuestion = kind === 'question'
  return {
    ...sharedFields(row),
    kind,
    parent: isQuestion ? undefined : row.id('ParentId'),
    body: row.raw('Body') ?? row.fail('the row has no Body'),
    title: isQuestion ? (row.text('Title') ?? row.fail('the question has no Title')) : undefined,
    // Older dumps write <a><b>, newer ones |a|b|.
    tags: row.text('Tags')?.match(/[^<>|\s]+/g) ?? undefined,
    accepted: row.integer('AcceptedAnswerId'),
    user: row.integer('OwnerUserId'),
    userName: row.text('OwnerDisplayName'),
  }
}

function commentOf(row: Row): Entry {
  return {
    ...sharedFields(row),
    kind: 'comment',
    parent: row.id('PostId'),
    body: row.text('Text') ?? '',
    user: row.integer('UserId'),
    userName: row.text('UserDisplayName'),
  }
}

/** The dump's files by their names in lower case. `path` is their folder, or one of them. */
async function findFiles(path: string): Promise<Map<string, string>> {
  try {
    const isFolder = (await stat(path)).isDirectory()
    if (!isFolder && /\.(?:7z|zip|gz|tar)$/i.test(path)) {
      throw new ImportError(`${path} is an archive. Unpack it, and give the folder.`)
    }
    const folder = isFolder ? path : dirname(path)
    const names = await readdir(folder)
    const files = new Map(names.map((name) => [name.toLowerCase(), join(folder, name)]))
    const isSibling = /^(?:comments|users|posthistory)\.xml$/i.test(basename(path))
    if (!isFolder && !isSibling) files.set('posts.xml', path)
    if (!files.has('posts.xml')) {
      throw new ImportError(`${folder} has no Posts.xml. Give the folder of an unpacked dump.`)
    }
    return files
  } catch (error) {
    throw readFailure(path, error)
  }
}
