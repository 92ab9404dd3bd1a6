import { type Backend, RefusedTextError, type Urgency } from './backend.ts'

const TEXTS_PER_REQUEST = 32
const TIMEOUT_MS: Record<Urgency, number> = { query: 10_000, usual: 30_000, background: 120_000 }

interface RemoteOptions {
  remoteModel?: string | undefined
  apiKey?: string | undefined
}

/** Takes a server's address, its `/v1`, or the route itself. */
function routeOf(base: URL): URL {
  const url = new URL(base)
  const path = url.pathname.replace(/\/+$/, '') || '/v1'
  url.pathname = path.endsWith('/embeddings') ? path : `${path}/embeddings`
  return url
}

function vectorsIn(reply: string, count: number): Float32Array[] | undefined {
  try {
    const { data }: { data: { index?: number; embedding: unknown[] }[] } = JSON.parse(reply)
    const lists = data.toSorted((a, b) => (a.index ?? 0) - (b.index ?? 0)).map((d) => d.embedding)
    const whole = lists.every((list) => list.length > 0 && list.every(Number.isFinite))
    return whole && lists.length === count
      ? lists.map((list) => Float32Array.from(list, Number))
      : undefined
  } catch {
    return undefined
  }
}

/** Errors name the host alone: the rest of the URL, or of a refusal, may hold the key. */
export function remoteBackend(base: URL, { remoteModel, apiKey }: RemoteOptions): Backend {
  if (base.username || base.password) {
    throw new Error(`Give the key for ${base.host} as a setting, not in its URL`)
  }
  const closing = new AbortController()
  const headers = {
    'content-type': 'application/json',
    ...(apiKey && { authorization: `Bearer ${apiKey}` }),
  }

  async function request(input: string[], urgency: Urgency): Promise<Float32Array[]> {
    const body = JSON.stringify({ model: remoteModel, input, encoding_format: 'float' })
    const signal = AbortSignal.any([closing.signal, AbortSignal.timeout(TIMEOUT_MS[urgency])])
    const [status, reply] = await fetch(routeOf(base), { method: 'POST', headers, body, signal })
      .then(async (response) => [response.status, await response.text()] as const)
      .catch(() => {
        throw new Error(`${base.host} ${signal.aborted ? 'took too long' : 'cannot be reached'}`)
      })
    if (status !== 200) {
      const hint = status === 401 || status === 403 ? 'the key' : "the URL and the model's name"
      const Failure = [400, 413, 422].includes(status) ? RefusedTextError : Error
      throw new Failure(`${base.host} answered ${status}${status < 429 ? `: check ${hint}` : ''}`)
    }
    const vectors = vectorsIn(reply, input.length)
    if (!vectors) throw new Error(`${base.host} did not answer with a vector for each text`)
    return vectors
  }

  return {
    async run(texts, urgency): Promise<Float32Array[]> {
      const vectors: Float32Array[] = []
      for (let at = 0; at < texts.length; at += TEXTS_PER_REQUEST) {
        vectors.push(...(await request(texts.slice(at, at + TEXTS_PER_REQUEST), urgency)))
      }
      return vectors
    },
    close: () => closing.abort(),
  }
}
