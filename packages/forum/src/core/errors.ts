export type ForumErrorKind =
  'invalid' | 'unauthenticated' | 'forbidden' | 'notFound' | 'rateLimited' | 'unavailable'

const STATUS = {
  invalid: 400,
  unauthenticated: 401,
  forbidden: 403,
  notFound: 404,
  rateLimited: 429,
  unavailable: 503,
} as const

/** A refusal whose message is fit to show to the person who asked. */
export class ForumError extends Error {
  readonly kind: ForumErrorKind
  readonly retryAfterMs: number | undefined

  constructor(
    kind: ForumErrorKind,
    message: string,
    options: { retryAfterMs?: number; cause?: unknown } = {},
  ) {
    super(message, { cause: options.cause })
    this.kind = kind
    this.retryAfterMs = options.retryAfterMs
  }

  get status(): (typeof STATUS)[ForumErrorKind] {
    return STATUS[this.kind]
  }
}
