import { expect, test } from 'vitest'
import { AtprotoError } from '../errors.ts'
import { resolvePublicHandle } from './handles.ts'

const DID = 'did:web:example.com'
const failing = (code) => () => Promise.reject(Object.assign(new Error(code), { code }))
const unreachable = (code) => () => Promise.reject(new AtprotoError('network', code, { code }))
const page = (text, status) => async () => new Response(text, { status })
const txt =
  (...records) =>
  async () =>
    records
const resolve = (dns, web) => resolvePublicHandle('alice.example.com', web, dns)

test('a handle is found in DNS or on the web, even while the other is down', async () => {
  expect(await resolve(txt(['v=spf1'], ['did=', DID]), page('', 500))).toBe(DID)
  expect(await resolve(failing('ETIMEOUT'), page(`${DID}\r\n`, 200))).toBe(DID)
})

test('a handle that names no single account is invalid', async () => {
  expect(await resolve(failing('ENOTFOUND'), unreachable('ENOTFOUND'))).toBeUndefined()
  expect(await resolve(failing('ENODATA'), page('<html>', 200))).toBeUndefined()
  expect(await resolve(txt([`did=${DID}`], ['did=did:web:b.com']), page('', 404))).toBeUndefined()
})

test.each([
  [failing('ESERVFAIL'), page('', 404)],
  [failing('ENODATA'), page('', 503)],
  [failing('ENODATA'), unreachable('ECONNREFUSED')],
])('an outage is not taken for an invalid handle (%#)', async (dns, web) => {
  await expect(resolve(dns, web)).rejects.toMatchObject({
    kind: 'network',
    message: expect.stringContaining('alice.example.com'),
  })
})
