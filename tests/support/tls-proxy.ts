import { execFileSync, spawn } from 'node:child_process'
import dns from 'node:dns'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { createServer } from 'node:https'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { pipeline } from 'node:stream'
import { setDefaultCACertificates } from 'node:tls'
import { freePort } from '@atbb/devnet'
import { newHome } from './command.ts'

/** A PDS refuses clients at localhost and under .test. This ending is never given out either. */
const PROXY_HOST = 'forum.atbb.internal'

interface Route {
  port: number
  upstreamPort: number
  dir: string
}

interface Proxy {
  authority: string
  close(): unknown
}

/** Caddy with the Caddyfile that we ship, and a certificate authority of its own. */
async function startCaddy(command: string, { port, upstreamPort, dir }: Route): Promise<Proxy> {
  const onlyLoopback = `{
    admin off
    local_certs
    skip_install_trust
    ocsp_stapling off
    auto_https disable_redirects
    default_bind 127.0.0.1
    storage file_system ${dir}
  }\n`
  const site = readFileSync(join(import.meta.dirname, '../../deploy/Caddyfile'), 'utf8')
    .replace('forum.example.com', `${PROXY_HOST}:${port}`)
    .replace(':3000', `:${upstreamPort}`)
  writeFileSync(join(dir, 'Caddyfile'), onlyLoopback + site)
  const caddy = spawn(command, ['run'], { cwd: dir, env: { HOME: dir } })
  const log: string[] = []
  for await (const line of createInterface(caddy.stderr)) {
    log.push(line)
    if (!line.includes('certificate obtained successfully')) continue
    caddy.stderr.resume()
    const authority = readFileSync(join(dir, 'pki/authorities/local/root.crt'), 'utf8')
    return { authority, close: () => caddy.kill('SIGKILL') }
  }
  throw new Error(`Caddy did not start:\n${log.join('\n')}`)
}

async function startNodeProxy({ port, upstreamPort, dir }: Route): Promise<Proxy> {
  const selfSigned = `req -x509 -newkey rsa:2048 -nodes -days 1 -keyout key -out cert -subj /CN=proxy -addext subjectAltName=DNS:${PROXY_HOST}`
  execFileSync('openssl', selfSigned.split(' '), { cwd: dir, stdio: 'pipe' })
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(dir, name), 'utf8'))

  function forward({ method, url: path, headers, socket }) {
    const chain = [headers['x-forwarded-for'], socket.remoteAddress].filter(Boolean).join(', ')
    const forwarded = { ...headers, 'x-forwarded-for': chain, 'x-forwarded-proto': 'https' }
    const upstream = { host: '127.0.0.1', port: upstreamPort, agent: false }
    return request({ ...upstream, method, path, headers: forwarded }).on('error', () =>
      socket.destroy(),
    )
  }

  const server = createServer({ key, cert }, (incoming, outgoing) => {
    incoming.pipe(forward(incoming)).on('response', (reply) => {
      if (outgoing.destroyed) return reply.destroy()
      pipeline(reply, outgoing.writeHead(reply.statusCode, reply.headers), () => {})
    })
  }).on('upgrade', (incoming, client) => {
    forward(incoming)
      .end()
      .on('upgrade', (reply, upstream, head) => {
        const lines = Object.entries(reply.headers).map(([name, value]) => `${name}: ${value}\r\n`)
        client.write(`HTTP/1.1 101 Switching Protocols\r\n${lines.join('')}\r\n`)
        client.write(head)
        pipeline(client, upstream, client, () => {})
      })
  })
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return { authority: cert, close: () => server.close().closeAllConnections() }
}

/**
 * Serves a loopback port over https: through Caddy if CADDY_PATH names it, else through Node.
 * From then on this process, and so a PDS in it, finds PROXY_HOST here and trusts its certificate.
 */
export async function startTlsProxy(upstreamPort: number) {
  const route = { port: await freePort(), upstreamPort, dir: newHome() }
  const { CADDY_PATH } = process.env
  const proxy = await (CADDY_PATH ? startCaddy(CADDY_PATH, route) : startNodeProxy(route))
  setDefaultCACertificates([proxy.authority])
  const { lookup } = dns
  dns.lookup = (name, ...rest) => lookup(name === PROXY_HOST ? '127.0.0.1' : name, ...rest)
  return { url: `https://${PROXY_HOST}:${route.port}`, close: proxy.close }
}
