export { type InferOutput, LexValidationError, type ParamsSchema } from '@atproto/lex-schema'
export { documents } from './generated/xrpc/documents.ts'
export { space } from './generated/xrpc/index.ts'
