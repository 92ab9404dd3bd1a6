export { createServer } from './server/server.ts'
