import { gzipSync } from 'node:zlib'
import { afterAll, expect, test } from 'vitest'
import { serve } from '../testing/serve.ts'
import { isPublicAddress } from './addresses.ts'
import { createGuardedFetch, reachOf } from './guarded-fetch.ts'

let innerRequests = 0

const inner = await serve((request, response) => {
  innerRequests++
  response.end(request.headers.authorization ?? 'no credentials')
})
const site = await serve((request, response) => {
  const { pathname, searchParams } = new URL(request.url, site.url)
  if (pathname === '/go') response.writeHead(302, { location: searchParams.get('to') }).end()
  if (pathname === '/loop') response.writeHead(302, { location: '/loop' }).end()
  if (pathname === '/stall') response.write('a start')
  if (pathname === '/ok') response.end('ok')
  if (pathname === '/large') {
    response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(Buffer.alloc(5e6)))
  }
})
const fetch = createGuardedFetch({ local: false, trusted: new Set([site.url]) })

afterAll(() => [site, inner].map((server) => server.close()))

test('only public addresses count as public', () => {
  const reserved = `0.0.0.0 10.1.2.3 100.64.0.1 127.0.0.1 169.254.1.1 172.16.0.1 192.168.1.1
    224.0.0.1 255.255.255.255 :: ::1 ::7f00:1 ::ffff:10.0.0.1 64:ff9b::a00:1 2002:a00:1:: fc00::1
    fe80::1 nonsense`
  expect(reserved.split(/\s+/).filter(isPublicAddress)).toEqual([])
  expect(['93.184.215.14', '2606:2800:21f::1'].every(isPublicAddress)).toBe(true)
})

test('the rules for a URL', () => {
  const reach = (url, local) => () =>
    reachOf(new URL(url), { local, trusted: new Set(['http://pds.example.com']) })
  expect(reach('https://example.com', false)()).toBe('publicOnly')
  expect(reach('http://pds.example.com/xrpc', false)()).toBe('anywhere')
  expect(reach('http://example.com', false)).toThrow(/https/)
  expect(reach('https://0x7f.1', false)).toThrow(/private/)
  expect(reach('https://[::ffff:7f00:1]', false)).toThrow(/private/)
  expect(reach('file:///notes.txt', true)).toThrow(/not a web address/)
  expect(reach('http://localhost:8080', true)()).toBe('anywhere')
  expect(reach('http://pds.example.com', true)).toThrow(/only this machine/)
})

test('a private address is refused by number, by name and behind a redirect', async () => {
  const secure = inner.url.replace('http', 'https')
  for (const url of [inner.url, secure, secure.replace('127.0.0.1', 'localhost')]) {
    const refused = { kind: 'invalid', message: expect.stringContaining('Refused to contact') }
    await expect(fetch(url)).rejects.toMatchObject(refused)
    await expect(fetch(`${site.url}/go?to=${url}`)).rejects.toMatchObject(refused)
  }
  expect(innerRequests).toBe(0)
})

test('redirects are followed a few times, without credentials for another origin', async () => {
  expect(await (await fetch(`${site.url}/go?to=/ok`)).text()).toBe('ok')
  await expect(fetch(`${site.url}/loop`)).rejects.toThrow(/redirect/)
  const local = createGuardedFetch({ local: true, trusted: new Set() })
  const headers = { authorization: 'Bearer secret' }
  const response = await local(`${site.url}/go?to=${inner.url}`, { headers })
  expect(await response.text()).toBe('no credentials')
})

test('the size limit counts unpacked bytes, and a request can raise it', async () => {
  await expect((await fetch(`${site.url}/large`)).text()).rejects.toThrow(/more than the limit/)
  expect(await (await fetch(`${site.url}/large`, { maxBytes: 5e6 })).text()).toHaveLength(5e6)
})

test.each(['/silent', '/stall'])('the time limit ends %s', async (path) => {
  const reading = fetch(site.url + path, { timeoutMs: 200 }).then((response) => response.text())
  await expect(reading).rejects.toMatchObject({
    kind: 'network',
    message: `${site.url} did not answer within 0.2 s.`,
  })
})
