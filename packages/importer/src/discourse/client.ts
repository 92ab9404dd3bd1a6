import { setTimeout as sleep } from 'node:timers/promises'
import { AtprotoError } from '@atbb/atproto'
import { decodeText } from '@atbb/markup'
import { ImportError, readFailure } from '../import-error.ts'
import { patiently, type Waiting } from '../waiting.ts'
import { MAX_PAGE_BYTES, parsePage, tooLarge } from './files.ts'
import type { Page } from './shapes.ts'

export interface ClientOptions extends Waiting {
  /** Needed for a running site. The caller chooses which addresses it may reach. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined
  /** The least time from one request to the next. */
  intervalMs?: number | undefined
}

/** Discourse allows an address 200 requests a minute. */
const DEFAULT_INTERVAL_MS = 350
const TIMEOUT_MS = 60_000
const MAX_RETRY_AFTER_MS = 3_600_000
const HEADERS = { accept: 'application/json', 'user-agent': 'atbb-importer' }
const NOT_PUBLIC = [401, 403, 404, 410]

/** Reads a running site, one request at a time. */
export class DiscourseClient {
  readonly site: string
  readonly #options: ClientOptions
  #nextAt = 0
  #hasAnswered = false

  constructor(site: string, options: ClientOptions) {
    this.site = site
    this.#options = options
  }

  /** Gives nothing for a page that is gone, or is not public. */
  get(path: string): Promise<Page | undefined> {
    const url = this.site + path
    return patiently(this.site, this.#options, async () => {
      const { intervalMs = DEFAULT_INTERVAL_MS, signal } = this.#options
      await sleep(Math.max(0, this.#nextAt - Date.now()), undefined, { signal })
      this.#nextAt = Date.now() + intervalMs
      try {
        return await this.#request(url)
      } catch (cause) {
        if (cause instanceof ImportError || this.#hasAnswered) throw readFailure(url, cause)
        // A mistyped address should not be tried for half an hour.
        throw new ImportError(`${url} cannot be reached: ${innermostMessage(cause)}`)
      }
    })
  }

  async #request(url: string): Promise<Page | undefined> {
    const { fetch, signal } = this.#options
    if (!fetch) throw new ImportError('Reading a running site needs the `fetch` option.')
    const signals = [AbortSignal.timeout(TIMEOUT_MS), ...(signal ? [signal] : [])]
    const response = await fetch(url, { headers: HEADERS, signal: AbortSignal.any(signals) })
    this.#hasAnswered = true
    if (response.ok) return parsePage(url, decodeText(await bodyOf(response, url)))

    await response.body?.cancel()
    const { status } = response
    if (NOT_PUBLIC.includes(status)) return undefined
    const message = `${url} answered with status ${status}.`
    if (status !== 429 && status < 500) throw new ImportError(message)
    const asked = Number(response.headers.get('retry-after')) * 1000
    const retryAfterMs = asked > 0 ? Math.min(asked, MAX_RETRY_AFTER_MS) : undefined
    throw new AtprotoError(status === 429 ? 'rateLimited' : 'server', message, { retryAfterMs })
  }
}

async function bodyOf(response: Response, url: string): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of response.body ?? []) {
    size += chunk.length
    if (size > MAX_PAGE_BYTES) throw tooLarge(url)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

function innermostMessage(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  return (error.cause !== undefined && innermostMessage(error.cause)) || error.message
}
