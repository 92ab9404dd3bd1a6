import { scrypt } from 'node:crypto'
import { promisify } from 'node:util'
import { ifString, parseObject } from '../json.ts'
import {
  type Credentials,
  createSession,
  refreshSession,
  type Session,
} from './password-sign-in.ts'
import { type SecretStore, withLock } from './secret-store.ts'

/** As long as a PDS honours a refresh token. */
const SESSION_TTL_MS = 90 * 24 * 3_600_000

const derive = promisify<string, string, number, Buffer>(scrypt)

/** Keeps one password sign-in in a store, since a PDS allows few new ones in a day. */
export class SessionKeeper {
  readonly #credentials: Credentials
  readonly #store: SecretStore
  readonly #key: string
  #session: Session | undefined
  #renewal: Promise<Session> | undefined

  constructor(credentials: Credentials, store: SecretStore) {
    this.#credentials = credentials
    this.#store = store
    this.#key = `password-sign-in:${credentials.handle}`
  }

  async current(): Promise<Session> {
    return this.#renewal ?? this.#session ?? this.renew()
  }

  /** Replaces a sign-in that the PDS refused. Callers that were refused together share the work. */
  async renew(refused?: Session): Promise<Session> {
    if (this.#session && this.#session !== refused) return this.#session
    this.#renewal ??= withLock(this.#store, this.#key, () => this.#obtain(refused)).finally(() => {
      this.#renewal = undefined
    })
    return this.#renewal
  }

  /** Drops the sign-in if the account's DID document now names another PDS. */
  async followMove(): Promise<void> {
    const session = this.#session
    const { network, pdsUrl } = this.#credentials
    if (!session || pdsUrl) return
    const named = await network.resolvePds(session.did, { fresh: true }).catch(() => session.pdsUrl)
    if (named === session.pdsUrl || session !== this.#session) return
    this.#store.delete(this.#key)
    this.#session = undefined
  }

  async #obtain(refused: Session | undefined): Promise<Session> {
    const { network, password, did, pdsUrl } = this.#credentials
    // A sign-in made with other settings is not reused. The hash is slow, as it covers a password.
    const salt = JSON.stringify([this.#key, pdsUrl])
    const settings = (await derive(password, salt, 32)).toString('base64')
    let session = this.#load(settings)
    if (did && session?.did !== did) session = undefined
    if (session && session.accessJwt === refused?.accessJwt) {
      session = await refreshSession(network, session)
    }
    session ??= await createSession(this.#credentials)
    this.#store.set(this.#key, JSON.stringify({ ...session, settings }), SESSION_TTL_MS)
    this.#session = session
    return session
  }

  #load(settings: string): Session | undefined {
    const saved = parseObject(this.#store.get(this.#key) ?? '')
    if (saved?.settings !== settings) return undefined
    const text = (field: keyof Session): string => ifString(saved[field]) ?? ''
    const tokens = { accessJwt: text('accessJwt'), refreshJwt: text('refreshJwt') }
    return { did: text('did'), handle: text('handle'), pdsUrl: text('pdsUrl'), ...tokens }
  }
}
