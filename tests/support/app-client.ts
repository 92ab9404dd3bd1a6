import { generateKeyPairSync, hash, randomUUID, sign } from 'node:crypto'

export type Send = (url: string, init?: RequestInit) => Promise<Response> | Response

export const REDIRECT_URI = 'https://app.example/callback'

const encode = (part: object) => Buffer.from(JSON.stringify(part)).toString('base64url')

/** Asks as quickslice's browser SDK does, and plays the member's browser too. */
export class AppClient {
  readonly #keys = generateKeyPairSync('ec', { namedCurve: 'P-256' })
  readonly #verifier = randomUUID() + randomUUID()
  readonly #cookies = new Map<string, string>()
  readonly send: Send
  readonly server: string
  readonly clientId: string

  constructor(send: Send, server: string, clientId: string) {
    this.send = send
    this.server = server
    this.clientId = clientId
  }

  proof(path: string, token?: string, claims: object = {}): string {
    const jwk = this.#keys.publicKey.export({ format: 'jwk' })
    const ath = token && hash('sha256', token, 'base64url')
    const iat = Math.floor(Date.now() / 1000)
    const payload = { jti: randomUUID(), htm: 'POST', htu: this.server + path, iat, ath, ...claims }
    const signed = `${encode({ alg: 'ES256', typ: 'dpop+jwt', jwk })}.${encode(payload)}`
    const key = { key: this.#keys.privateKey, dsaEncoding: 'ieee-p1363' } as const
    return `${signed}.${sign('sha256', Buffer.from(signed), key).toString('base64url')}`
  }

  /** One step of the browser, with its cookies: a GET, or the POST of a form. */
  async visit(path: string, signIn?: string, form?: Record<string, string>): Promise<Response> {
    const cookie = [...this.#cookies.values(), signIn && `atbb=${signIn}`]
      .filter(Boolean)
      .join('; ')
    const post = form && { method: 'POST', body: new URLSearchParams(form) }
    const headers = { cookie, origin: this.server, accept: 'text/html' }
    const response = await this.send(new URL(path, this.server).href, {
      ...post,
      headers,
      redirect: 'manual',
    })
    for (const [pair = ''] of response.headers.getSetCookie().map((line) => line.split(';')))
      this.#cookies.set(pair.split('=')[0] ?? '', pair)
    return response
  }

  request(changes: Record<string, string> = {}): URLSearchParams {
    return new URLSearchParams({
      ...{
        client_id: this.clientId,
        redirect_uri: REDIRECT_URI,
        response_type: 'code',
        state: 'the-state',
      },
      ...{
        code_challenge: hash('sha256', this.#verifier, 'base64url'),
        code_challenge_method: 'S256',
      },
      login_hint: 'alice.test',
      ...changes,
    })
  }

  async next(path: string, signIn?: string, form?: Record<string, string>): Promise<string> {
    return (await this.visit(path, signIn, form)).headers.get('location') ?? ''
  }

  /** What the browser brings back to the app. */
  async authorize(
    member: { did: string; signIn: string },
    request = this.request(),
    answer = 'allow',
  ) {
    const consent = await this.next(`/oauth/authorize?${request}`)
    const resume = await this.next(consent, member.signIn, { did: member.did, answer })
    return Object.fromEntries(new URL(await this.next(resume)).searchParams)
  }

  /** Without a proof if `proof` is empty. */
  async token(fields: Record<string, string>, proof = this.proof('/oauth/token')) {
    const body = new URLSearchParams({ client_id: this.clientId, ...fields })
    const headers: Record<string, string> = proof ? { dpop: proof } : {}
    return (await this.send(`${this.server}/oauth/token`, { method: 'POST', headers, body })).json()
  }

  exchange(code = '', proof?: string, changes: Record<string, string> = {}) {
    const grant = { grant_type: 'authorization_code', code, code_verifier: this.#verifier }
    return this.token({ ...grant, redirect_uri: REDIRECT_URI, ...changes }, proof)
  }

  refresh(refresh_token: string, proof?: string) {
    return this.token({ grant_type: 'refresh_token', refresh_token }, proof)
  }

  async signIn(member: { did: string; signIn: string }, proof?: string) {
    return this.exchange((await this.authorize(member)).code, proof)
  }

  headers(token: string, path = '/graphql', claims: object = {}): Record<string, string> {
    return { authorization: `DPoP ${token}`, dpop: this.proof(path, token, claims) }
  }
}

export async function askGraphql(
  send: Send,
  server: string,
  query: string,
  headers = {},
  variables?: object,
) {
  const response = await send(`${server}/graphql`, {
    method: 'POST',
    headers,
    body: JSON.stringify({ query, variables }),
  })
  if (response.status !== 200) throw new Error(`${response.status}: ${await response.text()}`)
  return response.json()
}
