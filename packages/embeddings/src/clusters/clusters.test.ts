import { afterAll, expect, test } from 'vitest'
import { Analyser, MAX_CLUSTERED } from '../index.ts'
import { blobs } from '../testing/blobs.ts'
import { hdbscan, NOISE } from './hdbscan.ts'

const analyser = new Analyser()
afterAll(() => analyser.close())

test('HDBSCAN finds a dense and a sparse cluster, and leaves a stray point out', () => {
  const line = (from, step, length) => Array.from({ length }, (_, at) => [from + at * step, 0])
  const points = [...line(0, 0.1, 12), ...line(50, 2, 8), [30, 200]]
  expect(hdbscan(points, { minClusterSize: 5, maxClusterSize: 99, minSamples: 3 })).toEqual([
    ...Array(12).fill(0),
    ...Array(8).fill(1),
    NOISE,
  ])
})

test('groups are found, labelled and plotted, alike every time', async () => {
  const vectors = blobs(60, 3)
  const subjects = ['hops and bitterness', 'yeast, yeasts and starters', '我们的啤酒']
  const texts = vectors.map((_, at) => `What about the ${subjects[at % 3]}? https://example.com`)
  const layout = await analyser.layOut(vectors, { plot: true })
  expect(await analyser.layOut(vectors, { plot: true })).toEqual(layout)
  expect(layout.every(({ x, y }) => x >= 0 && x <= 1 && y >= 0 && y <= 1)).toBe(true)
  const clusters = (await analyser.describe(layout, texts)).sort(
    (a, b) => (a.members[0] % 3) - (b.members[0] % 3),
  )
  expect(clusters.map(({ members }) => [...new Set(members.map((at) => at % 3))])).toEqual([
    [0],
    [1],
    [2],
  ])
  expect(clusters.map(({ topics }) => topics)).toEqual([
    ['hops', 'bitterness'],
    ['yeast', 'starters'],
    expect.arrayContaining(['啤酒']),
  ])
})

test.each([1, 9, 10, 40])('%i copies of one vector all find a place', async (length) => {
  const layout = await analyser.layOut(Array(length).fill(blobs(1, 1)[0]), { plot: true })
  expect(layout.flatMap(Object.values).filter(Number.isFinite)).toHaveLength(length * 4)
})

test('too many vectors are refused', () =>
  expect(analyser.layOut(Array(MAX_CLUSTERED + 1))).rejects.toThrow(/At most/))

test('languages are told apart', async () => {
  const texts = ['How do I brew beer at home?', 'Wie braue ich Bier zu Hause?', '支持中文吗', '123']
  expect(await analyser.detectLanguages(texts)).toEqual(['en', 'de', 'zh', ''])
})
