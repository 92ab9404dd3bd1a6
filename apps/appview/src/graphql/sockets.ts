import type { IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import type { Forum } from '@atbb/forum'
import { Context } from 'hono'
import { clientAddress } from '../limits/client-address.ts'
import { Counters, RATES } from '../limits/counters.ts'
import type { RequestLimitOptions } from '../limits/request-limits.ts'
import { graphqlOf } from './service.ts'
import { socketViewerOf } from './viewer.ts'

const MAX_SOCKETS_PER_ADDRESS = 200
const RATE = 'address-costly'
const HEADER_VALUE = /^[ -~]*$/

export function isGraphqlUpgrade({ url = '', headers }: IncomingMessage): boolean {
  return url.split('?')[0] === '/graphql' && headers.upgrade?.toLowerCase() === 'websocket'
}

/** A browser cannot give a socket headers, so it puts them in the payload of `connection_init`. */
function credentialsIn(payload: object): [string, string][] {
  const nested = 'headers' in payload && typeof payload.headers === 'object' ? payload.headers : {}
  return Object.entries({ ...payload, ...nested }).flatMap(([key, value]): [string, string][] => {
    if (typeof value !== 'string' || !HEADER_VALUE.test(value)) return []
    if (key === 'token') return [['authorization', `Bearer ${value}`]]
    return /^(authorization|dpop)$/i.test(key) ? [[key, value]] : []
  })
}

/** The upgrade as the request that credentials and addresses are read from. */
function contextOf(forum: Forum, incoming: IncomingMessage, payload: object = {}): Context {
  const headers = new Headers()
  for (const [name, value] of [...Object.entries(incoming.headers), ...credentialsIn(payload)])
    headers.set(name, String(value))
  const url = URL.parse(`http://${incoming.headers.host}/graphql`) ?? `${forum.publicUrl}/graphql`
  return new Context(new Request(url, { headers }), { env: { incoming } })
}

function turnAway(socket: Duplex, status: string): void {
  socket.end(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\n`, () => socket.destroy())
}

/** The listener for an HTTP server's `upgrade` event. */
export function graphqlUpgrades(
  forum: Forum,
  options: RequestLimitOptions = {},
): (request: IncomingMessage, socket: Duplex, head: Buffer) => void {
  const open = new Map<string, number>()
  const operations = new Counters()

  function count(address: string, step: number): number {
    const sockets = (open.get(address) ?? 0) + step
    if (sockets > 0) open.set(address, sockets)
    else open.delete(address)
    return sockets
  }

  /** An address gets as many operations over its sockets as over HTTP. */
  function throttle(address: string): string | undefined {
    if (!forum.rateLimits || operations.spend(RATE, address, forum.now()).remaining >= 0)
      return undefined
    return `Too many operations: the limit for this address is ${RATES[RATE]} a minute.`
  }

  async function accept(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    if (!isGraphqlUpgrade(request)) return turnAway(socket, '404 Not Found')
    const address = clientAddress(contextOf(forum, request), Number(options.trustProxy ?? 0))
    socket.once('close', () => count(address, -1))
    if (count(address, 1) > MAX_SOCKETS_PER_ADDRESS && forum.rateLimits)
      return turnAway(socket, '429 Too Many Requests')
    const api = await graphqlOf(forum)
    api.upgrade(request, socket, head, {
      identify: (payload) => socketViewerOf(forum, contextOf(forum, request, payload)),
      throttle: () => throttle(address),
    })
  }

  return (request, socket, head) => {
    // Node has let go of the socket, and an error that nobody hears would end the process.
    socket.on('error', () => socket.destroy())
    accept(request, socket, head).catch((err: unknown) => {
      forum.log.error({ err }, 'A GraphQL socket could not be opened')
      turnAway(socket, '503 Service Unavailable')
    })
  }
}
