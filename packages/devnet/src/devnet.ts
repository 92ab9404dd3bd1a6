import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { PDS } from '@atproto/pds'
import { type Accounts, accountsAt } from './accounts.ts'
import { freePort } from './loopback.ts'
import { repointAccounts, startPds } from './pds.ts'
import { type RunningPlc, startPlc } from './plc.ts'
import { loadState, saveState } from './state.ts'

export interface DevnetOptions {
  /** Keeps accounts and records across restarts. By default a folder that `close` removes. */
  dir?: string
  pdsPort?: number
  plcPort?: number
  /** Another devnet's PLC directory, to run a second PDS on the same network. */
  plcUrl?: string
}

export interface Devnet extends Accounts {
  pdsUrl: string
  plcUrl: string
  /** The PDS's firehose. */
  streamUrl: string
  /** The code that the PDS would send by email before it signs a change to a DID document. */
  plcOperationToken(account: { did: `did:${string}:${string}` }): Promise<string>
  stopPds(): Promise<void>
  startPds(): Promise<void>
  close(): Promise<void>
}

/** Starts the reference PDS and PLC directory in this process, on loopback. */
export async function startDevnet(options: DevnetOptions = {}): Promise<Devnet> {
  const dir = options.dir ?? mkdtempSync(join(tmpdir(), 'atbb-devnet-'))
  mkdirSync(dir, { recursive: true })
  const state = loadState(dir)
  let plc: RunningPlc | undefined
  let pds: PDS | undefined

  async function stopPds(): Promise<void> {
    const running = pds
    pds = undefined
    await running?.destroy()
  }

  async function close(): Promise<void> {
    await stopPds()
    await plc?.destroy()
    plc = undefined
    if (!options.dir) rmSync(dir, { recursive: true, force: true, maxRetries: 3 })
  }

  try {
    // Loading takes seconds, in which a port chosen beforehand could be taken.
    await Promise.all([import('@atproto/pds'), import('@did-plc/server')])
    let { plcUrl } = options
    if (!plcUrl) {
      state.plcPort = options.plcPort || (await freePort(state.plcPort))
      plc = await startPlc(dir, state.plcPort)
      // By name: the PDS resolves no DID at a directory whose URL is an IP address.
      plcUrl = `http://localhost:${state.plcPort}`
    }
    const port = options.pdsPort || (await freePort(state.pdsPort))
    const settings = { dir, port, plcUrl, secrets: state.secrets }
    pds = await startPds(settings)
    if (state.pdsPort && state.pdsPort !== port) await repointAccounts(pds)
    saveState(dir, { ...state, pdsPort: port })
    const pdsUrl = `http://localhost:${port}`
    return {
      ...(await accountsAt(pdsUrl, state.secrets.adminPassword)),
      pdsUrl,
      plcUrl,
      streamUrl: `ws://localhost:${port}/xrpc/com.atproto.sync.subscribeRepos`,
      async plcOperationToken({ did }) {
        if (!pds) throw new Error('The local PDS is stopped.')
        return pds.ctx.accountManager.createEmailToken(did, 'plc_operation')
      },
      stopPds,
      async startPds() {
        pds ??= await startPds(settings)
      },
      close,
    }
  } catch (error) {
    await close()
    throw error
  }
}
