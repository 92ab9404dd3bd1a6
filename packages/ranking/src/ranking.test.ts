import { expect, test } from 'vitest'
import { controversy, fuseScores, HOUR_MS, hot, TOPIC_GRAVITY } from './index.ts'

test('hot follows the formula', () => {
  expect(hot(98, 2 * HOUR_MS, TOPIC_GRAVITY)).toBeCloseTo(2 / 8)
})

test('neither a negative score nor a future date changes hotness', () => {
  expect(hot(-50, HOUR_MS, TOPIC_GRAVITY)).toBe(hot(0, HOUR_MS, TOPIC_GRAVITY))
  expect(hot(3, -9 * HOUR_MS, TOPIC_GRAVITY)).toBe(hot(3, 0, TOPIC_GRAVITY))
})

test('an even split is more controversial than a landslide', () => {
  expect(controversy(10, 10)).toBeGreaterThan(controversy(100, 2))
  expect(controversy(100, 0)).toBe(0)
})

test('fusion favours what both scorings hold, and heeds weights', () => {
  const scores = (entries) => new Map(Object.entries(entries))
  const first = { scores: scores({ a: 1, b: 0.5 }) }
  const second = { scores: scores({ b: 0.5, c: 0.5 }), weight: 3 }
  expect(fuseScores([first, second])).toEqual(scores({ a: 0.25, b: 0.5, c: 0.375 }))
})
