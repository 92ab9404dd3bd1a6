import { classifyError, createNetwork } from '@atbb/atproto'
import type { Settings } from '../settings/settings.ts'
import { type Finding, fault, ok, warning } from './finding.ts'

const LOOPBACK_HOST = /^(localhost|127(\.\d+){3}|\[::1\])$/
const TIMEOUT_MS = 5000

type Answer = { did: unknown; url: unknown } | { error: string }

/** Asks a server which forum it is. */
async function ask(origin: string, { plcUrl }: Settings): Promise<Answer> {
  try {
    const { fetch } = createNetwork({ plcUrl, trustedUrls: [origin] })
    const path = '/xrpc/space.atbb.forum.getForum'
    const response = await fetch(origin + path, { timeoutMs: TIMEOUT_MS })
    if (!response.ok) return { error: `It answered with status ${response.status}.` }
    const body: unknown = await response.json().catch(() => undefined)
    if (body instanceof Object && 'did' in body && 'url' in body) return body
    return { error: 'What answered is not atBB.' }
  } catch (error) {
    return { error: classifyError(error).message }
  }
}

function ownOrigin({ host, port }: Settings): string {
  const address = { '0.0.0.0': '127.0.0.1', '::': '::1' }[host] ?? host
  return `http://${address.includes(':') ? `[${address}]` : address}:${port}`
}

async function checkReach(settings: Settings, did: string | undefined): Promise<Finding> {
  const { publicUrl } = settings
  const answer = await ask(publicUrl, settings)
  const own = ownOrigin(settings)
  if ('error' in answer) {
    const text = `${publicUrl} does not lead to the forum. ${answer.error}`
    if (own === publicUrl || 'error' in (await ask(own, settings))) {
      return warning(text, 'Start "atbb serve", and run this again.')
    }
    return fault(
      text,
      `The server does answer at ${own}. Check DNS, the certificate and the proxy.`,
    )
  }
  if (did && answer.did !== did) {
    return fault(
      `${publicUrl} leads to another forum.`,
      `Correct PUBLIC_URL, or point it at ${own}.`,
    )
  }
  if (answer.url === publicUrl) return ok(`${publicUrl} leads to the forum.`)
  return fault(`The server at ${publicUrl} runs with another PUBLIC_URL.`, 'Restart it.')
}

export async function checkPublicUrl(
  settings: Settings,
  did: string | undefined,
): Promise<Finding[]> {
  const { publicUrl, trustProxy, rateLimits } = settings
  const { protocol, hostname } = new URL(publicUrl)
  if (protocol === 'http:' && !LOOPBACK_HOST.test(hostname)) {
    const fix = 'Put an https proxy in front, and set PUBLIC_URL to its address.'
    return [fault(`Nobody can sign in at ${publicUrl}, because it is not https.`, fix)]
  }
  const findings = [await checkReach(settings, did)]
  if (protocol === 'https:' && trustProxy === 0 && rateLimits) {
    const text = 'Behind the proxy, all visitors count against one request limit.'
    findings.push(warning(text, 'Set TRUST_PROXY=on.'))
  }
  return findings
}
