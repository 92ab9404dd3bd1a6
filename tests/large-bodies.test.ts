import { once } from 'node:events'
import { connect } from 'node:net'
import { createServer } from '@atbb/cli'
import { OfflineForum } from '@atbb/forum/testing'
import { expect, onTestFinished, test } from 'vitest'

test('a connection carries the next request after a body that was too large', async () => {
  const server = createServer(new OfflineForum().forum).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const socket = connect(server.address().port, '127.0.0.1')
  const body = 'x'.repeat(2 ** 20 + 1)
  socket.write(
    `POST /api/join HTTP/1.1\r\nHost: a\r\nContent-Length: ${body.length}\r\n\r\n${body}`,
  )
  socket.write('GET /healthz HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n')
  const answers = Buffer.concat(await socket.toArray()).toString()
  expect(answers.match(/HTTP\/1.1 \d+/g)).toEqual(['HTTP/1.1 413', 'HTTP/1.1 200'])
})
