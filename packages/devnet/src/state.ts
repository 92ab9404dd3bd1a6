import { randomBytes } from 'node:crypto'
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** What has to stay the same for accounts and sign-ins to outlive a restart. */
export interface DevnetState {
  pdsPort?: number
  plcPort?: number
  secrets: {
    jwtSecret: string
    dpopSecret: string
    adminPassword: string
    plcRotationKeyK256PrivateKeyHex: string
  }
}

const FILE = 'devnet.json'

export function loadState(dir: string): DevnetState {
  const path = join(dir, FILE)
  if (existsSync(path)) return JSON.parse(readFileSync(path, 'utf8'))
  const secret = (): string => randomBytes(32).toString('hex')
  return {
    secrets: {
      jwtSecret: secret(),
      dpopSecret: secret(),
      adminPassword: secret(),
      plcRotationKeyK256PrivateKeyHex: secret(),
    },
  }
}

export function saveState(dir: string, state: DevnetState): void {
  const path = join(dir, FILE)
  writeFileSync(`${path}.new`, JSON.stringify(state, null, 2), { mode: 0o600 })
  renameSync(`${path}.new`, path)
}
