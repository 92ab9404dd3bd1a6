export {
  type InferMethodInputBody,
  type InferMethodOutputBody,
  type InferMethodParams,
  LexValidationError,
  type Procedure,
  type Query,
} from '@atproto/lex-schema'
export { documents } from './generated/xrpc/documents.ts'
export { space } from './generated/xrpc/index.ts'
