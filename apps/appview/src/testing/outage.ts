import { once } from 'node:events'
import { createServer } from 'node:http'
import { createNetwork, type Network } from '@atbb/atproto'

/** A network whose directory and PDS answer 503, for a forum that is fed its records directly. */
export async function networkInOutage(): Promise<Network> {
  const server = createServer((_, response) => response.writeHead(503).end())
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  const address = server.address()
  if (typeof address !== 'object' || !address) throw new Error('The test server has no port.')
  const url = `http://127.0.0.1:${address.port}`
  return createNetwork({ plcUrl: url, pdsUrl: url })
}
