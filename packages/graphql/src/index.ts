export { LIMITS, type Limits } from './limits.ts'
export type {
  BlobPreset,
  GraphqlOptions,
  RecordAddress,
  Report,
  UploadedBlob,
  Viewer,
  Writer,
} from './options.ts'
export type { GraphqlRequest } from './server/executor.ts'
export { GraphqlApi } from './server/graphql-api.ts'
export type { SocketOptions } from './server/sockets.ts'
