import { once } from 'node:events'
import type { Server, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { CliError, codeOf, messageOf } from '../program/errors.ts'

export interface Address {
  host: string
  port: number
}

/** How long the requests under way get to finish. */
const GRACE_MS = 5000
const SWEEP_MS = 20
/** Live updates, and the stream of embeddings. */
const ENDLESS_TYPE = /^(text\/event-stream|application\/zstd)/

function refusal(error: unknown, { host, port }: Address): CliError {
  const code = codeOf(error)
  if (code === 'EADDRINUSE') {
    return new CliError(`Port ${port} is in use. Stop what is using it, or pass another --port.`)
  }
  const step = code === 'EACCES' ? 'Choose a port above 1023.' : 'Check HOST.'
  return new CliError(`Cannot listen on ${host}, port ${port}: ${messageOf(error)}. ${step}`)
}

export function isEndless(response: ServerResponse | undefined): boolean {
  return ENDLESS_TYPE.test(String(response?.getHeader('content-type')))
}

/** Listens, and gives the function that stops: requests finish, and endless streams are ended. */
export async function listen(server: Server, address: Address): Promise<() => Promise<void>> {
  const latest = new Map<Socket, ServerResponse | undefined>()
  server.on('connection', (socket) => {
    latest.set(socket, undefined)
    socket.on('close', () => latest.delete(socket))
  })
  server.on('request', ({ socket }, response) => latest.set(socket, response))
  await once(server.listen(address), 'listening').catch((error: unknown) => {
    throw refusal(error, address)
  })

  return async () => {
    const giveUpAt = Date.now() + GRACE_MS
    const sweeping = setInterval(() => {
      for (const [socket, response] of latest) {
        // With no response, it is a WebSocket or a browser's spare connection.
        const answered = !response || response.writableFinished
        if (answered || isEndless(response) || Date.now() > giveUpAt) socket.destroy()
      }
    }, SWEEP_MS)
    await once(server.close(), 'close')
    clearInterval(sweeping)
  }
}
