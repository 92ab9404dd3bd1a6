import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import fc from 'fast-check'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { runReadmeExample } from '../../../../tests/support/readme.ts'
import {
  Analyser,
  chunkText,
  DEFAULT_MODEL,
  defaultCacheDir,
  dot,
  type Embedder,
  openEmbedder,
  RefusedTextError,
} from '../index.ts'
import { modelIsAtHand, type StandIn, startStandIn } from '../testing/index.ts'

const { ATBB_TEST_DATA } = process.env

describe.skipIf(!(await modelIsAtHand()))('the default model', () => {
  let embedder: Embedder
  beforeAll(async () => {
    embedder = await openEmbedder()
  })
  afterAll(() => embedder.close())

  test("runs the README's example, and lets its process end", async () => {
    expect(await runReadmeExample('embeddings')).toBe('My puppy keeps chewing the sofa\n')
  })

  test('takes a query ahead of a backlog', async () => {
    const order = []
    const note = (name) => () => order.push(name)
    await Promise.all([
      embedder.embed(['a', 'b', 'c'], 'document', { background: true }).then(note('backlog')),
      embedder.embed(['d'], 'document').then(note('document')),
      embedder.embed(['e'], 'query').then(note('query')),
    ])
    expect(order).toEqual(['query', 'document', 'backlog'])
  })

  test('fails the call that a crash cuts short, and answers the next', async () => {
    const cutShort = embedder.embed(['one', 'two'], 'document')
    process.kill(embedder.pid, 'SIGKILL')
    await expect(cutShort).rejects.toThrow(/worker process/)
    const [vector] = await embedder.embed(['x '.repeat(5000)], 'document')
    expect(vector).toHaveLength(384)
    expect(dot(vector, vector)).toBeCloseTo(1)
  })

  test('loads from a folder, and names what a wrong one lacks', async () => {
    const cacheDir = mkdtempSync(join(tmpdir(), 'atbb-models-'))
    onTestFinished(() => rmSync(cacheDir, { recursive: true }))
    const source = join(defaultCacheDir(), DEFAULT_MODEL)
    const local = await openEmbedder({ source, cacheDir })
    onTestFinished(() => local.close())
    expect(await local.embed(['hops'], 'query')).toEqual(await embedder.embed(['hops'], 'query'))
    await expect(openEmbedder({ source: cacheDir })).rejects.toThrow(/neither onnx/)
    await expect(openEmbedder({ source: './missing' })).rejects.toThrow(/not a folder/)
  })

  test.skipIf(!ATBB_TEST_DATA)(
    "finds the subjects of the beer dump's questions",
    async () => {
      const posts = readFileSync(join(ATBB_TEST_DATA, 'stackexchange-beer/Posts.xml'), 'utf8')
      const titles = Array.from(posts.matchAll(/ Title="([^"]+)"/g), ([, title]) =>
        title.replace(/&\w+;/g, ''),
      )
      const analyser = new Analyser()
      onTestFinished(() => analyser.close())
      const layout = await analyser.layOut(await embedder.embed(titles, 'clustering'))
      const labels = (await analyser.describe(layout, titles)).map(({ topics }) => topics.join(' '))
      const subjects = [/wine/, /whiske?y/, /temperature|cold/, /ipa|stout/, /bottle/]
      for (const subject of subjects) expect(labels).toContainEqual(expect.stringMatching(subject))
      expect(labels.filter((label) => /whiske?y/.test(label) && /stout/.test(label))).toEqual([])
    },
    180_000,
  )
})

describe('an endpoint', () => {
  let standIn: StandIn
  beforeAll(async () => {
    standIn = await startStandIn()
  })
  afterAll(() => standIn.close())

  test.each([
    ['', '/v1/embeddings'],
    ['/v1/', '/v1/embeddings'],
    ['/api/embeddings?version=2', '/api/embeddings?version=2'],
  ])('at "%s" is asked at %s', async (path, asked) => {
    await openEmbedder({ source: standIn.url + path, remoteModel: 'm', apiKey: 'k' })
    expect(standIn.asked.at(-1)).toMatchObject({
      path: asked,
      model: 'm',
      authorization: 'Bearer k',
    })
  })

  test("gets the model's prompts, and its vectors come back in order", async () => {
    const embedder = await openEmbedder({ source: standIn.url, remoteModel: 'embeddinggemma:300m' })
    const texts = Array.from({ length: 40 }, (_, at) => 'w'.repeat(at + 1))
    const vectors = await embedder.embed(texts, 'document')
    expect(await embedder.embed([texts[33]], 'document')).toEqual([vectors[33]])
    expect(standIn.asked.at(-1).input).toEqual([`title: none | text: ${texts[33]}`])
  })

  test.each([
    [401, /answered 401: check the key$/],
    [400, RefusedTextError],
    ['<html>', /a vector for each text/],
    ['{"data":[]}', /a vector for each text/],
    ['{"data":[{"embedding":[null]}]}', /a vector for each text/],
    ['{"data":[{"embedding":[1,2]}]}', /no longer answers with 256/],
  ])('that answers %s fails with the reason', async (answer, reason) => {
    const embedder = await openEmbedder({ source: standIn.url })
    standIn.intercept = () => answer
    await expect(embedder.embed(['text'], 'query')).rejects.toThrow(reason)
    standIn.intercept = () => undefined
  })
})

test('chunks fit, split no character and lose nothing', () => {
  const piece = fc.constantFrom('word', ' ', '. ', '\n', '中文。', '😀', 'x'.repeat(70))
  const holds = (pieces) => {
    const chunks = chunkText(pieces.join(''), 50)
    expect(chunks.join('').replace(/\s/g, '')).toBe(pieces.join('').replace(/\s/g, ''))
    expect(chunks.every((chunk) => chunk.isWellFormed() && Buffer.byteLength(chunk) <= 50)).toBe(
      true,
    )
  }
  fc.assert(fc.property(fc.array(piece, { maxLength: 80 }), holds), { seed: 7 })
  expect(chunkText('One sentence is here. And another one', 30)[0]).toBe('One sentence is here.')
})
