import { Resolver } from 'node:dns/promises'
import { isValidTld } from '@atproto/syntax'
import { AtprotoError, classifyError, isOutage } from '../errors.ts'
import { isObject } from '../json.ts'
import type { GuardedFetch } from '../network/guarded-fetch.ts'
import { errorFrom, xrpcAt } from '../network/xrpc.ts'
import { isDid } from '../syntax/identifiers.ts'
import { LOOKUP_LIMITS } from './did-document.ts'

// Each look-up gives undefined when the handle names no account, and throws when it cannot tell.

type TxtLookup = (name: string) => Promise<string[][]>

const DNS_LIMITS = { timeout: 3000, tries: 2 }
const NO_SUCH_NAME = new Set<unknown>(['ENOTFOUND', 'ENODATA', 'EBADNAME'])

const systemTxt: TxtLookup = (name) => new Resolver(DNS_LIMITS).resolveTxt(name)

/** By the handle's TXT record, or else its well-known URL. */
export async function resolvePublicHandle(
  handle: string,
  fetch: GuardedFetch,
  resolveTxt: TxtLookup = systemTxt,
): Promise<string | undefined> {
  if (!isValidTld(handle)) return undefined
  let outage: unknown
  const note = (error: unknown): undefined => {
    if (!(isObject(error) && NO_SUCH_NAME.has(error.code))) outage = error
  }
  const did =
    (await fromDns(handle, resolveTxt).catch(note)) ??
    (await fromWeb(handle, fetch).catch((error) => (isOutage(error) ? note(error) : undefined)))
  if (did || !outage) return did
  throw lookupFailed(handle, outage)
}

/** `.test` handles exist only in the PDS that issued them. */
export async function resolveHandleAt(
  handle: string,
  fetch: GuardedFetch,
  url: string,
): Promise<string | undefined> {
  try {
    const request = { params: { handle }, ...LOOKUP_LIMITS }
    return (await xrpcAt({ url, fetch })('com.atproto.identity.resolveHandle', request)).text('did')
  } catch (error) {
    if (isOutage(error)) throw lookupFailed(handle, error)
    return undefined
  }
}

function lookupFailed(handle: string, cause: unknown): AtprotoError {
  const message = `Could not look up ${handle} just now: ${classifyError(cause).message}`
  return new AtprotoError('network', message, { cause })
}

async function fromDns(handle: string, resolveTxt: TxtLookup): Promise<string | undefined> {
  const texts = (await resolveTxt(`_atproto.${handle}`)).map((chunks) => chunks.join(''))
  const [claim, ...others] = new Set(texts.filter((text) => text.startsWith('did=')))
  const did = claim?.slice('did='.length).trim()
  return isDid(did) && others.length === 0 ? did : undefined
}

async function fromWeb(handle: string, fetch: GuardedFetch): Promise<string | undefined> {
  const response = await fetch(`https://${handle}/.well-known/atproto-did`, LOOKUP_LIMITS)
  if (!response.ok) throw await errorFrom(response, handle)
  const did = (await response.text()).trim()
  return isDid(did) ? did : undefined
}
