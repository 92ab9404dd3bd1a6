import { GraphQLError } from 'graphql'

export type RefusalCode = 'BAD_USER_INPUT' | 'UNAUTHENTICATED' | 'FORBIDDEN' | 'LIMIT_EXCEEDED'

export function refuse(code: RefusalCode, message: string): never {
  throw new GraphQLError(message, { extensions: { code } })
}

/** Names the limit that was passed, as in "A query may have at most 50 aliases." */
export function overLimit(subject: string, limit: number, rest: string): never {
  return refuse('LIMIT_EXCEEDED', `${subject} at most ${limit.toLocaleString('en')} ${rest}.`)
}
