import type { ForumOptions, StrongRef } from '@atbb/forum'
import { createSignIn, SIGN_IN_COOKIE } from '@atbb/forum/members'
import { findTopic } from '@atbb/forum/posts'
import { OfflineForum } from '@atbb/forum/testing'
import { createWeb } from '../index.ts'

interface Asking {
  /** The DID of whoever is signed in. */
  as?: string | undefined
  headers?: Record<string, string>
}

/** The site over an offline forum, asked without a socket. */
export class OfflineSite extends OfflineForum {
  readonly #app: ReturnType<typeof createWeb>

  constructor(options: Partial<ForumOptions> = {}) {
    super(options)
    this.#app = createWeb(this.forum)
  }

  hrefOf(topic: StrongRef): string {
    const view = findTopic(this.forum, topic.uri)
    if (!view) throw new Error(`${topic.uri} does not show`)
    return view.href
  }

  get(path: string, asking: Asking = {}): Promise<Response> {
    return this.#ask(path, asking, {})
  }

  async text(path: string, as?: string): Promise<string> {
    return (await this.get(path, { as })).text()
  }

  post(path: string, fields: Record<string, string>, asking: Asking = {}): Promise<Response> {
    const headers = { origin: this.forum.publicUrl, ...asking.headers }
    return this.#ask(
      path,
      { ...asking, headers },
      { method: 'POST', body: new URLSearchParams(fields) },
    )
  }

  async #ask(path: string, { as, headers }: Asking, init: RequestInit): Promise<Response> {
    const signIn = as ? { cookie: `${SIGN_IN_COOKIE}=${createSignIn(this.forum, as)}` } : undefined
    return this.#app.request(this.forum.publicUrl + path, {
      ...init,
      headers: { ...signIn, ...headers },
    })
  }
}
