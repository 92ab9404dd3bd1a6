import { XRPCError } from '@atproto/api'
import { expect, test } from 'vitest'
import { AtprotoError, backoffMs, classifyError } from './errors.ts'

const refused = Object.assign(new Error('x'), { code: 'ECONNREFUSED' })

test.each([
  ['auth', new XRPCError(400, 'ExpiredToken')],
  ['auth', new XRPCError(401)],
  ['inactive', new XRPCError(401, 'AccountTakedown')],
  ['notFound', new XRPCError(400, 'RecordNotFound')],
  ['conflict', new XRPCError(400, 'InvalidSwap')],
  ['invalid', new XRPCError(400, 'InvalidRequest', 'Record not found, network timeout')],
  ['server', new XRPCError(503)],
  ['network', XRPCError.from(new TypeError('fetch failed', { cause: refused }))],
  ['network', new DOMException('x', 'TimeoutError')],
  ['conflict', new Error('wrapped', { cause: new AtprotoError('conflict', 'x') })],
  ['unknown', new Error('429 rate limit ECONNREFUSED')],
  ['unknown', null],
])('%s: %s', (kind, error) => {
  expect(classifyError(error).kind).toBe(kind)
})

test('a rate limit says how long to wait', () => {
  const wait = (headers) => classifyError(new XRPCError(429, '', '', headers)).retryAfterMs
  const inAnHour = Date.now() + 3_600_000
  expect(wait({ 'retry-after': '30' })).toBe(30_000)
  expect(wait({ 'retry-after': new Date(inAnHour).toUTCString() })).toBeCloseTo(3_600_000, -5)
  expect(wait({ 'ratelimit-reset': String(Math.round(inAnHour / 1000)) })).toBeCloseTo(
    3_600_000,
    -5,
  )
  expect(wait({})).toBeUndefined()
})

test('the back-off grows to a ceiling', () => {
  expect(backoffMs(0)).toBeLessThanOrEqual(1000)
  expect(backoffMs(4)).toBeGreaterThan(backoffMs(3))
  expect(backoffMs(5000)).toBeLessThanOrEqual(300_000)
})
