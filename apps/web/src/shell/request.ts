import { ForumError } from '@atbb/forum'
import type { MiddlewareHandler } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import type { WebContext, WebEnv } from './context.ts'

const MEGABYTE = 1024 * 1024
/** Holds the longest post in any script, percent-encoded. */
const MAX_FORM_MEGABYTES = 2
/** For a signed-in member's form with files. */
const MAX_UPLOAD_MEGABYTES = 48
const MAX_PATH_LENGTH = 1500

export class Form {
  readonly #data: FormData

  constructor(data: FormData) {
    this.#data = data
  }

  has(name: string): boolean {
    return this.#data.has(name)
  }

  /** Empty when the field is absent. */
  text(name: string): string {
    return this.all(name)[0] ?? ''
  }

  all(name: string): string[] {
    return this.#data.getAll(name).filter((value) => typeof value === 'string')
  }

  /** A file field that was left alone gives none. */
  files(name: string): File[] {
    return this.#data
      .getAll(name)
      .flatMap((value) =>
        typeof value !== 'string' && (value.size > 0 || value.name) ? value : [],
      )
  }
}

export async function readForm(c: WebContext): Promise<Form> {
  if (!c.req.header('content-type')) return new Form(new FormData())
  try {
    return new Form(await c.req.formData())
  } catch (cause) {
    throw new ForumError('invalid', 'The form did not arrive whole. Go back and send it again.', {
      cause,
    })
  }
}

export function oneOf<const Option extends string>(
  options: readonly Option[],
  value: string | undefined,
): Option | undefined {
  const wanted = value?.trim().toLowerCase()
  return options.find((option) => option === wanted)
}

/** A path on this site, fit to redirect to. Anything else gives the fallback. */
export function localPath(path: string | undefined, fallback = '/'): string {
  const base = 'http://site.invalid'
  const url = path?.startsWith('/') && path.length <= MAX_PATH_LENGTH && URL.parse(path, base)
  if (!url || url.origin !== base || url.pathname.startsWith('//')) return fallback
  return url.pathname + url.search + url.hash
}

export function ownPath(c: WebContext): string {
  const { url } = c.req
  return url.slice(url.indexOf('/', 'https://'.length))
}

/** The page that the request came from. */
export function referringPath(c: WebContext, fallback = '/'): string {
  const url = URL.parse(c.req.header('referer') ?? '')
  return url && isOwnOrigin(c, url.origin)
    ? localPath(url.pathname + url.search, fallback)
    : fallback
}

function isOwnOrigin(c: WebContext, origin: string | undefined): boolean {
  const { publicUrl } = c.get('forum')
  if (origin === publicUrl) return true
  // Behind a TLS proxy the request's own origin is plain http, which anyone on the way can pose as.
  return publicUrl.startsWith('http:') && origin === new URL(c.req.url).origin
}

function limitTo(megabytes: number): MiddlewareHandler {
  return bodyLimit({
    maxSize: megabytes * MEGABYTE,
    onError() {
      throw new ForumError(
        'invalid',
        `A form can hold ${megabytes} MB at most. Go back and send less.`,
      )
    },
  })
}

const limitForm = limitTo(MAX_FORM_MEGABYTES)
const limitUpload = limitTo(MAX_UPLOAD_MEGABYTES)

/** Lets a write through only from this site's own pages, and only up to its size limit. */
export const guardWrites: MiddlewareHandler<WebEnv> = (c, next) => {
  if (c.req.method === 'GET' || c.req.method === 'HEAD') return next()
  if (c.req.header('sec-fetch-site') !== 'same-origin' && !isOwnOrigin(c, c.req.header('origin'))) {
    throw new ForumError('forbidden', 'This form was sent from another site, so nothing was done.')
  }
  const hasFiles = c.get('viewer') && c.req.header('content-type')?.startsWith('multipart/')
  return (hasFiles ? limitUpload : limitForm)(c, next)
}
