import { hash } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'

export interface Asked {
  path: string | undefined
  authorization: string | undefined
  model?: string
  input: string[]
}

export interface StandIn {
  url: string
  asked: Asked[]
  dimensions: number
  /** May wait, and may give a status or a body to answer with instead. */
  intercept: (asked: Asked) => Promise<number | string | undefined> | number | string | undefined
  close(): void
}

/** Texts are alike as far as they share words. */
function bagOfWords(input: string, dimensions: number): number[] {
  const vector = Array.from({ length: dimensions }, () => 0)
  for (const word of input.toLowerCase().match(/\p{L}+/gu) ?? ['']) {
    const at = hash('md5', word, 'buffer').readUInt32LE() % dimensions
    vector[at] = (vector[at] ?? 0) + 1
  }
  return vector
}

/** An OpenAI-compatible endpoint on loopback, for injecting faults. */
export async function startStandIn(): Promise<StandIn> {
  const server = createServer(async (request, response) => {
    const { authorization } = request.headers
    const asked: Asked = { path: request.url, authorization, ...JSON.parse(await text(request)) }
    standIn.asked.push(asked)
    const instead = await standIn.intercept(asked)
    const data = asked.input.map((input, index) => ({
      index,
      embedding: bagOfWords(input, standIn.dimensions),
    }))
    response.writeHead(typeof instead === 'number' ? instead : 200)
    // The API does not promise the order.
    response.end(typeof instead === 'string' ? instead : JSON.stringify({ data: data.reverse() }))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const address = server.address()
  const standIn: StandIn = {
    url: `http://127.0.0.1:${typeof address === 'object' && address?.port}`,
    asked: [],
    dimensions: 256,
    intercept: () => undefined,
    close: () => server.close().closeAllConnections(),
  }
  return standIn
}
