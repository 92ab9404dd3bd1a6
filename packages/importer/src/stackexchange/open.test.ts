import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { openStackExchange } from '../index.ts'
import { discardingWriter } from '../testing/discarding-writer.ts'
import { changedDump, DUMP, folderOf, questionsDump, recordsOf } from '../testing/samples.ts'
import { postMarkdown } from './markdown.ts'

const postsOf = async (path, options) =>
  (await recordsOf(await openStackExchange(path, options))).post
const keysOf = async (path, options) => (await postsOf(path, options)).map(({ rkey }) => rkey)
const permalink = ({ rkey }) => `/p/${discardingWriter.did}/${rkey}`

test('questions, answers and comments become a credited thread', async () => {
  const source = await openStackExchange(DUMP)
  expect(source.site).toBe('https://tea.example')
  expect(source.counts).toEqual({ boards: 1, topics: 2, replies: 2, skipped: 2 })
  const { post, board, modAction } = await recordsOf(source)
  const [question, answer, comment, other] = post

  expect(question.record).toMatchObject({
    title: 'Water for green tea',
    text: "How _hot_ for a café's sencha?",
    tags: ['green', 'water'],
    createdAt: '2019-03-01T10:00:00.000Z',
    board: { board: { cid: board[0].cid } },
    origin: {
      author: 'Zoë',
      authorUrl: 'https://tea.example/users/11',
      url: 'https://tea.example/questions/1',
      license: 'CC BY-SA 4.0',
      score: 4,
    },
  })
  expect(answer.record).toMatchObject({
    text: '# Cool it\n\nLess O₂. See [water](/tags/water), [help](https://tea.example/help).',
    origin: { author: 'Gone', score: -1, license: 'CC BY-SA 4.0' },
  })
  expect(comment.record).toMatchObject({
    text: `\\# 1 in [green](/tags/green): [And for oolong?](${permalink(other)}). Not \`https://tea.example/q/3\`.`,
    reply: { root: { cid: question.cid }, parent: { cid: answer.cid } },
  })
  expect(other.record).toMatchObject({
    text: `Like [this](${permalink(question)}), unlike [that](https://coffee.example/questions/1/grinding).`,
    tags: ['oolong', 'water'],
  })
  expect(modAction.map(({ record }) => record)).toMatchObject([
    {
      action: 'solve',
      subject: expect.stringContaining(answer.rkey),
      createdBy: discardingWriter.did,
    },
  ])
})

test('Markdown that the two dialects read differently gives way to the HTML', () => {
  expect(postMarkdown('<p>2*a*b</p>', '2*a*b')).toBe('2\\*a\\*b')
  expect(postMarkdown('<p>one\nline</p>', 'one\nline')).toBe('one line')
  expect(postMarkdown('<blockquote class="spoiler">a</blockquote>', '>! a')).toBe(
    '::: spoiler\na\n:::',
  )
})

test('Posts.xml alone will do, in any letter case', async () => {
  const [question] = await postsOf(folderOf({ 'POSTS.XML': readFileSync(join(DUMP, 'Posts.xml')) }))
  expect(question.record.text).toBe("How *hot* for a café's sencha?")
  expect(question.rkey).toBe((await keysOf(DUMP))[0])
})

test('keys are the same with or without the site, and differ between sites', async () => {
  const keys = await keysOf(DUMP)
  expect(await keysOf(DUMP, { site: ' Tea.Example/questions ' })).toEqual(keys)
  const others = await keysOf(changedDump((xml) => xml.replace('Water for', 'Cups for')))
  expect(new Set([...keys, ...others]).size).toBe(8)
})

test('thousands of posts in one millisecond each get a key', async () => {
  expect(new Set(await keysOf(questionsDump(Array(3000).fill('a')))).size).toBe(3000)
})

test.each([
  ['a byte-order mark and CRLF', (xml) => `\uFEFF${xml.replaceAll('\n', '\r\n')}`],
  ['UTF-16', (xml) => Buffer.from(xml, 'utf16le')],
  ['a blank first line', (xml) => `\n${xml}`],
  ['stray spaces', (xml) => xml.replace(/(Id|Date|Title)="(.*?)"/g, '$1=" $2 "')],
  ['references to control characters', (xml) => xml.replace('sencha', 'sen&#x1B;cha&#0;')],
])('a dump with %s reads the same', async (_, change) => {
  const recordOf = ({ rkey, record }) => [rkey, record.text, record.title, record.origin]
  expect((await postsOf(changedDump(change))).map(recordOf)).toEqual(
    (await postsOf(DUMP)).map(recordOf),
  )
})

test.each([
  [(xml) => xml.replace('</comments>', ''), /Comments.xml, line \d: broken XML/],
  [(xml) => xml.replace('Score="-1"', 'Score="many"'), 'Posts.xml, line 5: Score is "many"'],
  [(xml) => xml.replace('2019-03-02T08:30', '02/03/2019'), 'Posts.xml, line 6: CreationDate'],
  [(xml) => Buffer.from(xml, 'latin1'), 'Posts.xml, line 4 is not valid UTF-8'],
  [(xml) => xml.replaceAll('posts>', 'votes>'), 'found <votes> where a dump has <posts>'],
])('a broken file is named with its line (%#)', async (change, message) => {
  await expect(openStackExchange(changedDump(change))).rejects.toThrow(message)
})

test('a wrong path is explained', async () => {
  const folder = folderOf({ 'tea.7z': '' })
  await expect(openStackExchange(folder)).rejects.toThrow('has no Posts.xml')
  await expect(openStackExchange(join(folder, 'tea.7z'))).rejects.toThrow('Unpack it')
  await expect(openStackExchange(join(folder, 'absent'))).rejects.toThrow('does not exist')
})

test('an over-long post continues in replies', async () => {
  const posts = await postsOf(questionsDump(['word '.repeat(15_000)]))
  expect(posts).toHaveLength(3)
  expect(posts.map(({ record }) => record.text).join(' ')).toBe('word '.repeat(15_000).trim())
  expect(posts[2].record.reply).toMatchObject({
    root: { cid: posts[0].cid },
    parent: { cid: posts[1].cid },
  })
})

test.skipIf(!process.env.ATBB_TEST_DATA)(
  'a real dump imports whole',
  { timeout: 180_000 },
  async () => {
    const source = await openStackExchange(join(process.env.ATBB_TEST_DATA, 'stackexchange-beer'))
    expect(source.counts).toEqual({ boards: 1, topics: 1029, replies: 5786, skipped: 165 })
    expect((await recordsOf(source)).post).toHaveLength(1029 + 5786)
  },
)
