import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { listen } from './listen.ts'
import { withRequestLog } from './request-log.ts'

test('no secret in a path is logged', async () => {
  const paths = []
  const log = { debug: ({ path }) => paths.push(path) }
  const server = createServer(withRequestLog(log, (_, response) => response.end()))
  onTestFinished(await listen(server, { host: '127.0.0.1', port: 0 }))
  for (const path of ['/join?code=', '/join%3fcode=', '/oauth/consent/', '/oauth/authorize/'])
    await fetch(`http://127.0.0.1:${server.address().port}${path}hunter2`)
  await expect
    .poll(() => paths)
    .toEqual(['/join', '/join', '/oauth/consent/…', '/oauth/authorize/…'])
})

test('stopping ends an event stream at once, and lets a request finish', async () => {
  const logged = []
  const log = { debug: (details) => logged.push(details) }
  const server = createServer(
    withRequestLog(log, (request, response) => {
      if (request.url !== '/events') return
      response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write(': open\n\n')
    }),
  )
  const stop = await listen(server, { host: '127.0.0.1', port: 0 })
  const { port } = server.address()
  await expect(listen(createServer(), { host: '127.0.0.1', port })).rejects.toThrow('is in use')
  const events = await fetch(`http://127.0.0.1:${port}/events`)
  const slow = fetch(`http://127.0.0.1:${port}/oauth/callback?code=hunter2`)
  const [, response] = await once(server, 'request')

  const stopped = stop()
  await expect(events.text()).rejects.toThrow()
  response.end('whole')
  const answer = await slow
  expect(await answer.text()).toBe('whole')
  await stopped
  const requestId = answer.headers.get('x-request-id')
  expect(logged).toContainEqual(expect.objectContaining({ path: '/oauth/callback', requestId }))
})
