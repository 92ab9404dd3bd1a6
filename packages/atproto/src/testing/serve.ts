import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'

export interface TestServer {
  url: string
  close(): void
}

/** An HTTP server on a free loopback port. */
export async function serve(listener: RequestListener): Promise<TestServer> {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const address = server.address()
  if (typeof address !== 'object' || !address) throw new Error('The test server has no port.')
  return {
    url: `http://127.0.0.1:${address.port}`,
    close: () => server.close().closeAllConnections(),
  }
}
