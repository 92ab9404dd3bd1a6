import { once } from 'node:events'
import { createServer } from 'node:net'

const LOOPBACK = '127.0.0.1'

/** A port that nothing listens on: the preferred one if it is free. */
export async function freePort(preferred = 0): Promise<number> {
  const server = createServer().listen(preferred, LOOPBACK)
  try {
    await once(server, 'listening')
  } catch (error) {
    if (preferred === 0) throw error
    return freePort()
  }
  const address = server.address()
  await once(server.close(), 'close')
  if (typeof address !== 'object' || !address) throw new Error('The system offered no free port.')
  return address.port
}

interface Listener {
  listen(port: number, host: string): unknown
}

/** The reference servers listen on every interface, and have no setting for it. */
export function bindToLoopback(app: Listener): void {
  const listen = app.listen.bind(app)
  app.listen = (port) => listen(port, LOOPBACK)
}

export async function assertPortFree(port: number, name: string): Promise<void> {
  if ((await freePort(port)) !== port) {
    throw new Error(`The local ${name} cannot start: port ${port} is in use.`)
  }
}
