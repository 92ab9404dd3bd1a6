import { AtprotoError, classifyError, isOutage, toAtprotoError } from '../errors.ts'
import { isObject } from '../json.ts'
import { type Network, parseServiceUrl } from '../network/network.ts'
import { xrpcAt } from '../network/xrpc.ts'

export interface Credentials {
  network: Network
  /** A handle, a DID or an email address. */
  handle: string
  password: string
  /** The account that the handle must lead to. */
  did?: string
  /** By default the PDS that the account's DID document names. */
  pdsUrl?: string
}

export interface Session {
  did: string
  handle: string
  pdsUrl: string
  accessJwt: string
  refreshJwt: string
}

const DEFAULT_PDS_URL = 'https://bsky.social'

/** A fault in the credentials, which trying again cannot mend. */
export class CredentialsError extends AtprotoError {}

async function findPds({ network, handle, did, pdsUrl }: Credentials): Promise<string> {
  if (pdsUrl) return parseServiceUrl(pdsUrl).origin
  try {
    const identity = await network.resolveIdentity(handle)
    return await network.resolvePds(identity.did, { fresh: true })
  } catch (error) {
    // An outage is no reason to send the password to a server that may not be the account's.
    if (isOutage(error)) throw error
    return did ? network.resolvePds(did, { fresh: true }) : (network.pdsUrl ?? DEFAULT_PDS_URL)
  }
}

export async function createSession(credentials: Credentials): Promise<Session> {
  const { network, handle: identifier, password, did: expected } = credentials
  const service = await findPds(credentials)
  const { AtpAgent } = await import('@atproto/api')
  const agent = new AtpAgent({ service, fetch: network.fetch })
  const { data } = await agent.login({ identifier, password }).catch((error: unknown) => {
    throw explainRefusal(error, identifier, service)
  })
  const { did, handle, accessJwt, refreshJwt } = data
  if (expected && did !== expected) {
    const message = `${identifier} is the account ${did}, but FORUM_DID is ${expected}.`
    throw new CredentialsError('invalid', message)
  }
  // An entryway such as bsky.social names the PDS that really holds the repository.
  const pdsUrl = credentials.pdsUrl ? service : (agent.pdsUrl?.origin ?? service)
  return { did, handle, pdsUrl, accessJwt, refreshJwt }
}

function explainRefusal(cause: unknown, identifier: string, service: string): AtprotoError {
  if (classifyError(cause).kind !== 'auth') {
    return toAtprotoError(cause, `Could not sign in as ${identifier} at ${service}`)
  }
  const message =
    isObject(cause) && cause.error === 'AuthFactorTokenRequired'
      ? `${identifier} uses two-factor sign-in, so it needs an app password.`
      : `Wrong handle or password: ${service} refused the password for ${identifier}.`
  return new CredentialsError('auth', message, { cause })
}

/** Undefined when the PDS no longer honours the sign-in. */
export async function refreshSession(
  network: Network,
  session: Session,
): Promise<Session | undefined> {
  try {
    const call = xrpcAt({ url: session.pdsUrl, fetch: network.fetch, token: session.refreshJwt })
    const reply = await call('com.atproto.server.refreshSession', { input: null })
    return { ...session, accessJwt: reply.text('accessJwt'), refreshJwt: reply.text('refreshJwt') }
  } catch (error) {
    if (isOutage(error)) throw error
    return undefined
  }
}
