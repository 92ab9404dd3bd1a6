import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import type { PDS } from '@atproto/pds'
import { assertPortFree, bindToLoopback } from './loopback.ts'
import type { DevnetState } from './state.ts'

export interface PdsSettings {
  dir: string
  port: number
  plcUrl: string
  secrets: DevnetState['secrets']
}

let warningHidden = false

/** The PDS pads a sign-in to 350 ms with a timer, and Node warns when one took longer than that. */
function hidePaddingWarning(): void {
  if (warningHidden) return
  warningHidden = true
  const listeners = process.listeners('warning')
  process.removeAllListeners('warning').on('warning', (warning) => {
    const { name, stack } = warning
    if (name === 'TimeoutNegativeWarning' && stack?.includes('AccountManager.login')) return
    for (const listener of listeners) listener(warning)
  })
}

export async function startPds({ dir, port, plcUrl, secrets }: PdsSettings): Promise<PDS> {
  const { PDS } = await import('@atproto/pds')
  hidePaddingWarning()
  await assertPortFree(port, 'PDS')
  const dataDirectory = join(dir, 'pds')
  mkdirSync(dataDirectory, { recursive: true })
  const pds = await PDS.fromEnv({
    ...secrets,
    devMode: true,
    hostname: 'localhost',
    port,
    serviceName: 'Local test PDS',
    dataDirectory,
    blobstoreDiskLocation: join(dir, 'blobs'),
    blobstoreDiskTmpLocation: join(dir, 'uploads'),
    didPlcUrl: plcUrl,
    serviceHandleDomains: ['.test'],
    inviteRequired: false,
    crawlers: [],
  })
  // The PDS would ask public DNS about any handle that is not its own.
  pds.ctx.idResolver.handle.resolve = async () => undefined
  bindToLoopback(pds.app)
  await pds.start()
  return pds
}

/** DID documents name the PDS with its port, so they follow it to a new one. */
export async function repointAccounts({ ctx }: PDS): Promise<void> {
  const accounts = await ctx.accountManager.db.db.selectFrom('actor').select('did').execute()
  for (const { did } of accounts) {
    await ctx.plcClient.updatePds(did, ctx.plcRotationKey, ctx.cfg.service.publicUrl)
  }
  await ctx.didCache.clear()
}
