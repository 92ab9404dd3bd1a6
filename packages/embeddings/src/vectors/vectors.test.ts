import { openDatabase, VECTOR_MIGRATIONS } from '@atbb/db'
import { expect, onTestFinished, test } from 'vitest'
import { Analyser, CROPPER, dot, shortenerFor, VectorIndex, VectorStore } from '../index.ts'
import { profileOf } from '../models/profiles.ts'
import { blobs } from '../testing/blobs.ts'

function itemOf(vector, id) {
  return { id, version: 'v1', labels: { shelf: id % 500 }, chunks: [vector] }
}

function filled(vectors) {
  const store = new VectorStore(openDatabase(':memory:', { migrations: VECTOR_MIGRATIONS }), [
    'shelf',
  ])
  const space = store.spaceOf({ model: 'sample', dimensions: vectors[0].length })
  const index = new VectorIndex(store, space)
  const items = vectors.map(itemOf)
  while (items.length > 0) store.put(space, items.splice(0, 500))
  const nearest = async (...asked) => (await index.nearest(...asked)).map(({ id }) => id)
  return { store, space, index, nearest }
}

function exact(vectors, query, passes = () => true) {
  const cosines = vectors.map((vector) => dot(query, vector))
  return [...vectors.keys()]
    .filter(passes)
    .sort((a, b) => cosines[b] - cosines[a])
    .slice(0, 10)
}

test('more vectors than a shortlist holds: recall, filters before the cut, mass removal', async () => {
  const vectors = blobs(6000, 60)
  const queries = vectors.splice(-10)
  const { store, nearest } = filled(vectors)
  const recall = async (where, passes) => {
    let hits = 0
    for (const query of queries) {
      const found = await nearest(query, 10, where)
      hits += exact(vectors, query, passes).filter((id) => found.includes(id)).length
    }
    return hits / 100
  }
  expect(await recall()).toBeGreaterThanOrEqual(0.95)
  expect(await recall({ shelf: 7 }, (id) => id % 500 === 7)).toBeGreaterThanOrEqual(0.95)
  const where = { shelf: { min: 1, max: 3, notIn: new Set([2]) } }
  expect(new Set((await nearest(queries[0], 99, where)).map((id) => id % 500))).toEqual(
    new Set([1, 3]),
  )

  store.remove([...vectors.keys()].slice(10))
  expect((await nearest(queries[0], 20)).sort()).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9])
})

test('an index follows replacements, new labels, new versions and other models', async () => {
  const [a, b, c, d] = blobs(4, 4, 100)
  const { store, space, index, nearest } = filled([a, b, c])
  expect(await nearest(a, 1)).toEqual([0])
  store.put(space, [{ ...itemOf(b, 1), chunks: [b, d] }])
  expect(await index.nearest(d, 1)).toEqual([{ id: 1, similarity: expect.closeTo(1, 3) }])

  const seq = index.lastSeq()
  const revised = [
    { ...itemOf(b, 1), labels: { shelf: 9 } },
    { ...itemOf(c, 2), version: 'v2' },
  ]
  expect(store.revise(revised)).toEqual(new Set([1]))
  expect(await nearest(d, 5, { shelf: 9 })).toEqual([1])
  expect(await nearest(d, 5, { shelf: { in: new Set([1, 2]) } })).toEqual([])
  expect(index.addedAfter(seq, 10)).toEqual([])

  store.put(store.spaceOf({ model: 'other', dimensions: 100 }), [itemOf(a, 0)])
  expect(await nearest(a, 5)).toEqual([1])
  expect(() => store.put(space, [itemOf(a.subarray(1), 5)])).toThrow(/100 dimensions/)
})

test('short vectors are cropped until axes can be fitted, which keep more and then stay', async () => {
  const analyser = new Analyser()
  onTestFinished(() => analyser.close())
  const vectors = blobs(1000, 200, 192)
  const { store, space } = filled(vectors.slice(0, 999))
  const shortener = (model) => shortenerFor(store.db, space, profileOf(model), analyser)
  expect(await shortener('sample')).toBe(CROPPER)
  store.put(space, [itemOf(vectors[999], 999)])
  expect(await shortener('embeddinggemma')).toBe(CROPPER)

  const fitted = await shortener('sample')
  const neighboursKept = ({ shorten }) => {
    const short = vectors.map(shorten)
    const kept = (at) =>
      new Set(exact(short, short[at])).intersection(new Set(exact(vectors, vectors[at])))
    return Array.from({ length: 50 }, (_, at) => kept(at).size).reduce((a, b) => a + b)
  }
  expect(neighboursKept(fitted)).toBeGreaterThan(neighboursKept(CROPPER))
  store.remove([1, 2, 3])
  expect((await shortener('sample')).name).toBe(fitted.name)
})
