import type { NodeOAuthClient } from '@atproto/oauth-client-node'
import { AtprotoError, type ErrorKind, isOutage, toAtprotoError } from '../errors.ts'
import type { JsonObject } from '../json.ts'
import type { GuardedFetch } from '../network/guarded-fetch.ts'
import { xrpcAt } from '../network/xrpc.ts'
import type { RepoWriter } from '../repo/repo-writer.ts'
import { ConnectedWriter } from '../repo/xrpc-writer.ts'
import { createOAuthClient, type MemberOAuthOptions, sessionsIn } from './oauth-client.ts'
import { withLock } from './secret-store.ts'

/** A sign-in that came back without success. */
export class SignInError extends AtprotoError {
  /** What was given to `authorize`, if the attempt is still known. */
  readonly state: string | undefined

  constructor(kind: ErrorKind, message: string, details: { state?: string; code?: string }) {
    super(kind, message, { code: details.code })
    this.state = details.state
  }
}

/** Signs people in at their own PDS, and writes to their repositories for them. */
export class MemberOAuth {
  readonly #options: MemberOAuthOptions
  #loading: Promise<NodeOAuthClient> | undefined

  constructor(options: MemberOAuthOptions) {
    this.#options = options
  }

  /** To serve at `OAUTH_PATHS.clientMetadata`. */
  async clientMetadata(): Promise<JsonObject> {
    return { ...(await this.#client()).clientMetadata }
  }

  /** Public keys only, to serve at `OAUTH_PATHS.jwks`. */
  async jwks(): Promise<{ keys: readonly JsonObject[] }> {
    return (await this.#client()).jwks
  }

  /** Where to send the browser. `callback` gives `state` back; bind it to that browser. */
  async authorize(identifier: string, state: string): Promise<URL> {
    const { did, handle, pdsUrl } = await this.#options.network.resolveIdentity(identifier)
    const client = await this.#client()
    return client.authorize(did, { state }).catch((error: unknown) => {
      throw toAtprotoError(error, `Could not start signing ${handle ?? did} in at ${pdsUrl}`)
    })
  }

  /** Finishes a sign-in with the query that arrived at `OAUTH_PATHS.callback`. */
  async callback(params: URLSearchParams): Promise<{ did: string; state: string }> {
    const client = await this.#client()
    try {
      const { session, state } = await client.callback(params)
      return { did: session.did, state: state ?? '' }
    } catch (error) {
      const { OAuthCallbackError } = await import('@atproto/oauth-client-node')
      const state = error instanceof OAuthCallbackError ? error.state : undefined
      if (state === undefined) {
        throw new SignInError('auth', 'This sign-in has expired or was used. Start again.', {})
      }
      if (params.get('error') === 'access_denied') {
        const message = 'The sign-in was cancelled, so nothing was shared.'
        throw new SignInError('auth', message, { state, code: 'access_denied' })
      }
      const { kind, message } = toAtprotoError(error, 'The sign-in did not complete')
      throw new SignInError(isOutage(error) ? kind : 'auth', message, { state })
    }
  }

  /** This and the writer's methods fail with the kind `auth` once the sign-in is gone. */
  async writer(did: string): Promise<RepoWriter> {
    const { store } = this.#options
    const saved = sessionsIn(store).get(did)
    if (!saved) throw signedOut()
    const client = await this.#client()
    const url = new URL(saved.tokenSet.aud).origin
    const send: GuardedFetch = async (input, init) => {
      const { pathname, search } = new URL(String(input))
      // Restored for every call, since signing in on another device replaces the sign-in's key.
      const session = await client.restore(did)
      const signal = init?.timeoutMs ? AbortSignal.timeout(init.timeoutMs) : undefined
      return session.fetchHandler(pathname + search, { ...init, signal })
    }
    // One call at a time. A refresh voids the token of any call in flight, which then refreshes in
    // turn, until the library gives the sign-in up. A PDS commits one write at a time anyway.
    const fetch: GuardedFetch = (input, init) =>
      withLock(store, `oauth-call:${did}`, () => send(input, init)).catch((error: unknown) => {
        if (!sessionsIn(store).get(did)) throw signedOut(error)
        throw toAtprotoError(error, `Could not use the sign-in at ${url}`)
      })
    return new ConnectedWriter({ did, call: xrpcAt({ url, fetch }) })
  }

  /** Forgets the sign-in, and tells the PDS if it can be reached. */
  async revoke(did: string): Promise<void> {
    const sessions = sessionsIn(this.#options.store)
    if (!sessions.get(did)) return
    const client = await this.#client()
    await client.revoke(did).catch(() => sessions.del(did))
  }

  #client(): Promise<NodeOAuthClient> {
    this.#loading ??= createOAuthClient(this.#options).catch((error: unknown) => {
      this.#loading = undefined
      throw toAtprotoError(error, `Sign-in cannot be set up for ${this.#options.publicUrl}`)
    })
    return this.#loading
  }
}

function signedOut(cause?: unknown): AtprotoError {
  return new AtprotoError('auth', 'Your sign-in has ended. Sign in again.', { cause })
}
