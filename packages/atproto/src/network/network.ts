import { AtprotoError } from '../errors.ts'
import { createDirectory, type Directory, type Identity } from '../identity/directory.ts'
import { isLoopbackUrl } from './addresses.ts'
import { createGuardedFetch, type GuardedFetch } from './guarded-fetch.ts'

export interface NetworkOptions {
  plcUrl: string
  /** The operator's own PDS. A local network resolves handles through it. */
  pdsUrl?: string
  /** Further origins that the operator chose, which may be private or plain http. */
  trustedUrls?: string[]
}

export interface Network extends Directory {
  fetch: GuardedFetch
  /** The PLC directory is on loopback, and so must everything else be. */
  local: boolean
  plcUrl: string
  pdsUrl: string | undefined
}

export function createNetwork(options: NetworkOptions): Network {
  const plc = parseServiceUrl(options.plcUrl)
  const plcUrl = plc.href.replace(/\/+$/, '')
  const pdsUrl = options.pdsUrl ? parseServiceUrl(options.pdsUrl).origin : undefined
  const configured = [plcUrl, pdsUrl ?? plcUrl, ...(options.trustedUrls ?? [])]
  const trusted = new Set(configured.map((url) => parseServiceUrl(url).origin))
  const local = isLoopbackUrl(plc)
  const settings = { fetch: createGuardedFetch({ local, trusted }), local, plcUrl, pdsUrl }
  return { ...settings, ...createDirectory(settings) }
}

export function resolveIdentity(input: string, network: Network): Promise<Identity> {
  return network.resolveIdentity(input)
}

/** A stream's `ws` URL counts as the `http` one of the same server. */
export function parseServiceUrl(text: string): URL {
  const url = URL.parse(text.trim().replace(/^ws/i, 'http'))
  if (url && /^https?:$/.test(url.protocol)) return url
  throw new AtprotoError('invalid', `"${text}" is not a URL that starts with https:// or http://.`)
}
