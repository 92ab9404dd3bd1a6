import { resolve } from 'node:path'
import { styleText } from 'node:util'
import { type DevAccount, type Devnet, startDevnet } from '@atbb/devnet'
import type { Forum } from '@atbb/forum'
import { replaceFile } from '../program/files.ts'
import { untilStopped } from '../program/stop-signal.ts'
import {
  claimHome,
  ensurePortsFree,
  FORUM_ACCOUNT,
  manifestPath,
  networkDir,
  releaseHome,
} from './demo-home.ts'
import { type Cast, createCast } from './people.ts'

export interface DemoOptions {
  dir: string
  port: number
  empty: boolean
  serve: boolean
}

/** What `demo.json` holds. */
export interface DemoManifest {
  url: string
  pdsUrl: string
  plcUrl: string
  forum: DevAccount
  owner: DevAccount
  moderator: DevAccount
  members: DevAccount[]
  boards: { slug: string; uri: string; cid: string }[]
}

export interface DemoNetwork {
  devnet: Devnet
  forumAccount: DevAccount
  cast: Cast
}

function manifestOf(forum: Forum, { devnet, forumAccount, cast }: DemoNetwork): DemoManifest {
  const { olive, mod, ...members } = cast
  const boards = forum
    .structure()
    .boards.map(({ slug, uri, cid, access: { present } }) => ({
      restricted: Number(Boolean(present.topicRoles || present.replyRoles)),
      board: { slug, uri, cid },
    }))
    .sort((a, b) => a.restricted - b.restricted)
  return {
    url: forum.publicUrl,
    pdsUrl: devnet.pdsUrl,
    plcUrl: devnet.plcUrl,
    forum: forumAccount,
    owner: olive,
    moderator: mod,
    members: Object.values(members),
    boards: boards.map(({ board }) => board),
  }
}

function announce(manifest: DemoManifest, { dir, serve }: DemoOptions): void {
  const row = (role: string, { handle, password }: DevAccount): string =>
    `  ${role.padEnd(11)}${handle.padEnd(13)}${password}`
  const url = styleText(['bold', 'cyan'], manifest.url)
  const lines = [
    serve
      ? `The demo forum is at ${url}`
      : `The local network is up. To serve the forum at ${url}: pnpm atbb serve --dir ${dir}`,
    '',
    'Sign in with one of these handles and its password:',
    row('Owner', manifest.owner),
    row('Moderator', manifest.moderator),
    ...manifest.members.map((member) => row('Member', member)),
    '',
    `Its PDS is ${manifest.pdsUrl}, and all its data is in ${dir}. Ctrl+C stops it.`,
  ]
  console.log(`\n${lines.join('\n')}\n`)
  replaceFile(manifestPath(dir), `${JSON.stringify(manifest, null, 2)}\n`)
}

async function runOn(devnet: Devnet, options: DemoOptions, signal: AbortSignal): Promise<void> {
  const [forumAccount, cast, { prepareForum }] = await Promise.all([
    devnet.createAccount(FORUM_ACCOUNT),
    createCast(devnet),
    import('./prepare-forum.ts'),
  ])
  const network = { devnet, forumAccount, cast }
  const { settings, manifest } = await prepareForum(network, options, (forum) =>
    manifestOf(forum, network),
  )
  if (signal.aborted) return
  if (options.serve) {
    const { serveForum } = await import('../server/serve-forum.ts')
    return serveForum(settings, signal, { onReady: () => announce(manifest, options) })
  }
  announce(manifest, options)
  await untilStopped(signal)
}

/** Runs the local network, and the forum on it, until the signal. */
export async function runDemo(given: DemoOptions, signal: AbortSignal): Promise<void> {
  const options = { ...given, dir: resolve(given.dir) }
  const { dir, port } = options
  await claimHome(dir, port)
  try {
    await ensurePortsFree(port, options.serve)
    console.log('Starting a local PDS and PLC directory…')
    const devnet = await startDevnet({ dir: networkDir(dir), pdsPort: port + 1, plcPort: port + 2 })
    await runOn(devnet, options, signal).finally(() => devnet.close())
  } finally {
    releaseHome(dir)
  }
}
