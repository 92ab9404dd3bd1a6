import { isIP } from 'node:net'
import type { Context } from 'hono'

/** Whoever has one IPv6 address has the whole /64. */
function networkOf(address: string): string {
  if (isIP(address) !== 6) return address
  const mapped = /^::ffff:([\d.]+)$/i.exec(address)?.[1]
  if (mapped) return mapped
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean))
  const zeros = Array.from({ length: 8 - head.length - tail.length }, () => '0')
  const groups = [...head, ...zeros, ...tail].slice(0, 4)
  return groups.map((group) => Number.parseInt(group, 16).toString(16)).join(':')
}

/** Each proxy appends the address that it saw. Whatever stands before theirs, the client wrote. */
function forwardedAddress(c: Context, proxies: number): string | undefined {
  const entries = c.req.header('x-forwarded-for')?.split(',') ?? [c.req.header('x-real-ip') ?? '']
  const entry = (entries.at(-proxies) ?? entries[0] ?? '').trim()
  const address = entry.replace(/^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2')
  return isIP(address) ? address : undefined
}

/** The address that a request is counted against, behind this many trusted proxies. */
export function clientAddress(c: Context, proxies: number): string {
  const forwarded = proxies > 0 ? forwardedAddress(c, proxies) : undefined
  return networkOf(forwarded ?? c.env?.incoming?.socket?.remoteAddress ?? 'unknown')
}
