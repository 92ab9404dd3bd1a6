import { openDatabase } from '@atbb/db'
import MarkdownIt from 'markdown-it'
import { cpuSeconds } from './processes.ts'

/** The floor for indexing: parse, render, store, full-text index, two links and a count. Gives each batch's CPU seconds. */
export function bareLoop(path: string, batches: Iterable<string[]>): number[] {
  const db = openDatabase(path, { migrations: [] })
  const { sqlite } = db
  sqlite.exec(`
    create table post (id integer primary key, uri text unique, json text, html text);
    create virtual table words using fts5(text, content = '', tokenize = 'porter unicode61');
    create table link (target text, postId integer, primary key (target, postId)) without rowid;
    create table tally (target text primary key, posts integer) without rowid`)
  const insertPost = sqlite.prepare('insert into post (uri, json, html) values (?, ?, ?)')
  const insertWords = sqlite.prepare('insert into words (rowid, text) values (?, ?)')
  const insertLink = sqlite.prepare('insert into link values (?, ?)')
  const count = sqlite.prepare(
    'insert into tally values (?, 1) on conflict do update set posts = posts + 1',
  )
  const markdown = new MarkdownIt({ linkify: true })

  function store(frame: string): void {
    const { did, collection, rkey, record } = JSON.parse(frame)
    const { lastInsertRowid: id } = insertPost.run(
      `at://${did}/${collection}/${rkey}`,
      JSON.stringify(record),
      markdown.render(record.text),
    )
    insertWords.run(id, record.text)
    insertLink.run(record.forum.forum.uri, id)
    insertLink.run((record.reply?.parent ?? record.board.board).uri, id)
    count.run((record.reply?.root ?? record.board.board).uri)
  }

  const seconds = Array.from(batches, (frames) =>
    cpuSeconds(() => db.transaction(() => frames.forEach(store))),
  )
  db.close()
  return seconds
}
