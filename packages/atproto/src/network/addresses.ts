import { lookup } from 'node:dns'
import type { LookupFunction } from 'node:net'
import ipaddr from 'ipaddr.js'
import { AtprotoError } from '../errors.ts'

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3')

/** The IP address that a URL names directly, if it does. */
export function literalAddress({ hostname }: URL): string | undefined {
  const host = hostname.replace(/^\[|\]$/g, '')
  return ipaddr.isValid(host) ? host : undefined
}

export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false
  const parsed = ipaddr.process(address)
  return parsed.range() === 'unicast' && (parsed.kind() === 'ipv4' || parsed.match(GLOBAL_IPV6))
}

export function isLoopbackUrl(url: URL): boolean {
  const address = literalAddress(url)
  return address ? ipaddr.process(address).range() === 'loopback' : url.hostname === 'localhost'
}

export function refusal(target: string, reason: string): AtprotoError {
  return new AtprotoError('invalid', `Refused to contact ${target}: ${reason}.`)
}

/** Checks the very addresses that the socket will use, so a name cannot change in between. */
export const publicLookup: LookupFunction = (hostname, options, callback) => {
  lookup(hostname, { ...options, all: true }, (error, addresses) => {
    if (error) return callback(error, [])
    const [first] = addresses
    if (!first || !addresses.every(({ address }) => isPublicAddress(address))) {
      return callback(refusal(hostname, 'its address is private'), [])
    }
    return options.all ? callback(null, addresses) : callback(null, first.address, first.family)
  })
}
