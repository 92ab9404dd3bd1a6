import { Secp256k1Keypair } from '@atproto/crypto'
import { afterAll, beforeEach, expect, test } from 'vitest'
import {
  BearerVerifier,
  createNetwork,
  fetchLatestRev,
  type JsonObject,
  type Network,
  nextTid,
} from '../index.ts'
import { serve } from '../testing/serve.ts'

const AUDIENCE = 'did:web:forum.example.com'
let document: JsonObject
let handleOwner: string
let status: number
let lookups: number
let network: Network
let key: Secp256k1Keypair

// One server plays the account's web host and its PDS, so that both can be made to misbehave.
const host = await serve((request, response) => {
  const json = (code, body) => response.writeHead(code).end(JSON.stringify(body))
  if (request.url === '/.well-known/did.json') {
    lookups++
    json(status, document)
  } else if (request.url.includes('resolveHandle')) json(200, { did: handleOwner })
  else if (request.url.includes('getSession')) json(200, { did: 'did:web:other.example.com' })
  else json(400, { error: 'RepoDeactivated' })
})
const did = `did:web:${encodeURIComponent(new URL(host.url).host)}`

async function rotateKey() {
  key = await Secp256k1Keypair.create()
  const publicKeyMultibase = key.did().replace('did:key:', '')
  document.verificationMethod = [{ id: `${did}#atproto`, type: 'Multikey', publicKeyMultibase }]
}

async function token(claims = {}, header = {}, signer = key) {
  const usual = { iss: did, aud: AUDIENCE, exp: Date.now() / 1000 + 60 }
  const signed = [
    { alg: 'ES256K', typ: 'JWT', ...header },
    { ...usual, ...claims },
  ]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.')
  return `${signed}.${Buffer.from(await signer.sign(Buffer.from(signed))).toString('base64url')}`
}

beforeEach(async () => {
  const service = [{ id: '#atproto_pds', serviceEndpoint: `${host.url}/` }]
  document = { id: did, alsoKnownAs: ['at://Web.test'], service }
  handleOwner = did
  status = 200
  lookups = 0
  network = createNetwork({ plcUrl: host.url, pdsUrl: host.url })
  await rotateKey()
})

afterAll(() => host.close())

test('a did:web resolves once for many callers', async () => {
  const identities = await Promise.all([did, did, 'web.test'].map(network.resolveIdentity))
  expect(identities).toEqual(Array(3).fill({ did, handle: 'web.test', pdsUrl: host.url }))
  expect(lookups).toBe(1)
})

test('a handle counts only if both sides agree', async () => {
  await expect(network.resolveIdentity('other.test')).rejects.toThrow(/does not use that handle/)
  handleOwner = 'did:web:other.example.com'
  expect((await network.resolveDid(did)).handle).toBeNull()
})

test('an outage differs from a missing account, and is not remembered', async () => {
  status = 503
  await expect(network.resolveDid(did)).rejects.toMatchObject({ kind: 'server' })
  status = 404
  await expect(network.resolveDid(did)).rejects.toMatchObject({ kind: 'notFound' })
  status = 200
  expect((await network.resolveDid(did)).did).toBe(did)
})

test("another account's document is refused", async () => {
  document.id = 'did:web:other.example.com'
  await expect(network.resolveDid(did)).rejects.toThrow(/did not answer with the document/)
})

test('reads follow an account to its new PDS', async () => {
  await expect(fetchLatestRev(network, did)).rejects.toMatchObject({ kind: 'inactive' })
  const rev = nextTid()
  const newPds = await serve((_, response) => response.end(JSON.stringify({ rev })))
  document.service[0].serviceEndpoint = newPds.url
  expect(await fetchLatestRev(network, did).finally(newPds.close)).toBe(rev)
})

test('a rotated key is picked up, and bad signatures cause no further look-ups', async () => {
  const verifier = new BearerVerifier({ network, audiences: [AUDIENCE] })
  const old = await token()
  expect(await verifier.verify(old)).toEqual({ did, kind: 'service' })
  await rotateKey()
  expect((await verifier.verify(await token({ aud: `${AUDIENCE}#forum` }))).did).toBe(did)
  await expect(verifier.verify(old)).rejects.toThrow(/not signed by/)
  expect(lookups).toBe(2)
})

test.each([
  [/expired/, { exp: 1 }],
  [/no expiry/, { exp: undefined }],
  [/"aud"/, { aud: `${AUDIENCE}.other.com` }],
  [/names no account/, { iss: `${did}#atproto_labeler` }],
  [/did:plc or did:web/, { iss: 'did:example:123' }],
  [/not signed by/, {}, { alg: 'none' }],
  [/not a service or access token/, {}, { typ: 'refresh+jwt' }],
  [/does not belong to/, { sub: did }, { typ: 'at+jwt' }],
])('a token is refused with %s', async (reason, claims, header) => {
  const verifier = new BearerVerifier({ network, audiences: [AUDIENCE] })
  await expect(verifier.verify(await token(claims, header))).rejects.toMatchObject({
    kind: 'auth',
    message: expect.stringMatching(reason),
  })
})
