import { AtprotoError, backoffMs, toAtprotoError } from '../errors.ts'
import type { Network } from '../network/network.ts'
import { type Reply, type XrpcRequest, xrpcAt } from '../network/xrpc.ts'
import type { RepoWriter } from '../repo/repo-writer.ts'
import { type Connection, XrpcWriter } from '../repo/xrpc-writer.ts'
import { parseIdentifier } from '../syntax/identifiers.ts'
import { type Credentials, CredentialsError, type Session } from './password-sign-in.ts'
import { MemorySecretStore, type SecretStore } from './secret-store.ts'
import { SessionKeeper } from './session-keeper.ts'

export interface AgentStatus {
  /** `retrying` passes by itself; `failed` lasts until the settings change. */
  state: 'signedOut' | 'ready' | 'retrying' | 'failed'
  message?: string
  /** In Unix milliseconds. */
  retryAt?: number
}

export interface ForumAgentOptions extends Credentials {
  store?: SecretStore
  onStatus?: (status: AgentStatus) => void
}

const PASTED_APP_PASSWORD = /^\s*((?:[a-z0-9]{4}-){3}[a-z0-9]{4})\s*$/

/** A service's own account. It signs in on first use, stays signed in, and waits out outages. */
export class ForumAgent extends XrpcWriter {
  readonly #options: ForumAgentOptions
  readonly #keeper: SessionKeeper
  #status: AgentStatus = { state: 'signedOut' }
  #failure: AtprotoError | undefined
  #attempts = 0
  #did: string | undefined

  constructor(options: ForumAgentOptions) {
    super()
    const handle = parseIdentifier(options.handle) ?? options.handle.trim()
    // Spaces may belong to a chosen password, but never to an app password.
    const password = PASTED_APP_PASSWORD.exec(options.password)?.[1] ?? options.password
    this.#options = { ...options, handle, password }
    this.#did = options.did
    this.#keeper = new SessionKeeper(this.#options, options.store ?? new MemorySecretStore())
  }

  /** Known from the start if it was given, and otherwise after the first call. */
  get did(): string {
    if (this.#did) return this.#did
    throw new AtprotoError('auth', `${this.#options.handle} has not signed in yet.`)
  }

  get status(): AgentStatus {
    return this.#status
  }

  /** Signs in, or checks with the PDS that the kept sign-in still holds. */
  async signIn(): Promise<{ did: string; handle: string }> {
    const reply = await this.#call('com.atproto.server.getSession')
    return { did: this.did, handle: reply.text('handle') }
  }

  protected async connect(): Promise<Connection> {
    if (!this.#did) await this.#session()
    return { did: this.did, call: (nsid, request) => this.#call(nsid, request) }
  }

  async #call(nsid: string, request?: XrpcRequest): Promise<Reply> {
    const session = await this.#session()
    try {
      return await this.#send(session, nsid, request)
    } catch (error) {
      if (!(error instanceof AtprotoError) || error.kind !== 'auth') throw error
      return this.#send(await this.#session(session), nsid, request)
    }
  }

  async #session(refused?: Session): Promise<Session> {
    this.#refuseWhileWaiting()
    try {
      if (this.#failure) await this.#keeper.followMove()
      const session = await (refused ? this.#keeper.renew(refused) : this.#keeper.current())
      this.#did = session.did
      return session
    } catch (error) {
      throw this.#fail(toAtprotoError(error, `Could not sign in as ${this.#options.handle}`))
    }
  }

  async #send(session: Session, nsid: string, request?: XrpcRequest): Promise<Reply> {
    const { fetch } = this.#options.network
    const call = xrpcAt({ url: session.pdsUrl, fetch, token: session.accessJwt })
    try {
      const reply = await call(nsid, request)
      this.#recover()
      return reply
    } catch (error) {
      if (error instanceof AtprotoError && affectsEveryCall(error)) throw this.#fail(error)
      this.#recover()
      throw error
    }
  }

  #waitMs(): number {
    return (this.#status.retryAt ?? 0) - Date.now()
  }

  #refuseWhileWaiting(): void {
    const failure = this.#failure
    if (failure instanceof CredentialsError) throw failure
    if (failure && this.#waitMs() > 0) throw this.#withWait(failure)
  }

  #withWait(failure: AtprotoError): AtprotoError {
    const { kind, message, status, code } = failure
    const retryAfterMs = Math.max(1, this.#waitMs())
    return new AtprotoError(kind, message, { status, code, retryAfterMs, cause: failure })
  }

  #fail(failure: AtprotoError): AtprotoError {
    if (this.#failure instanceof CredentialsError) return this.#failure
    const { message, retryAfterMs = 0 } = failure
    if (failure instanceof CredentialsError) {
      this.#failure = failure
      this.#report({ state: 'failed', message })
      return failure
    }
    // Calls that fail together count as one attempt.
    if (this.#waitMs() <= retryAfterMs) {
      this.#failure = failure
      const retryAt = Date.now() + (retryAfterMs || backoffMs(this.#attempts++))
      this.#report({ state: 'retrying', message, retryAt })
    }
    return this.#withWait(failure)
  }

  #recover(): void {
    // A late answer to a call from before the failure does not end the wait.
    if (this.#status.state === 'ready' || this.#status.state === 'failed') return
    if (this.#waitMs() > 0) return
    this.#failure = undefined
    this.#attempts = 0
    this.#report({ state: 'ready' })
  }

  #report(status: AgentStatus): void {
    this.#status = status
    this.#options.onStatus?.(status)
  }
}

/** A plain 500 is left out: the reference PDS gives one for a single bad write. */
function affectsEveryCall({ kind, status = 0 }: AtprotoError): boolean {
  return kind === 'network' || kind === 'rateLimited' || kind === 'inactive' || status > 501
}

/** Signs in with a password or an app password. */
export async function passwordWriter(
  network: Network,
  { identifier, password }: { identifier: string; password: string },
): Promise<RepoWriter> {
  const agent = new ForumAgent({ network, handle: identifier, password })
  await agent.signIn()
  return agent
}
