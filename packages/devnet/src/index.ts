export type { DevAccount } from './accounts.ts'
export { type Devnet, type DevnetOptions, startDevnet } from './devnet.ts'
export { freePort } from './loopback.ts'
