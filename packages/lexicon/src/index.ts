export { documents } from './generated/documents.ts'
export { app, com, space } from './generated/index.ts'
