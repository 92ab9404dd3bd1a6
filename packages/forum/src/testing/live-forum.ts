import { createNetwork, ForumAgent, passwordWriter, type RepoWriter } from '@atbb/atproto'
import { openDatabase } from '@atbb/db'
import { type DevAccount, type Devnet, startDevnet } from '@atbb/devnet'
import { Forum, type ForumOptions } from '../core/forum.ts'
import type { Actor } from '../members/actor.ts'
import type { DefaultRole } from '../members/permissions.ts'
import { putMembership } from '../members/roster.ts'
import { loadViewer } from '../members/viewer.ts'
import { setUpForum } from '../structure/setup.ts'

export interface LiveAccount extends DevAccount {
  /** Writes straight to the PDS, as another client would. */
  writer: RepoWriter
  /** As they stand when it is called. */
  actor(): Actor
}

export interface LiveForum {
  forum: Forum
  devnet: Devnet
  forumAccount: DevAccount
  /** Creates `<name>.test` on the PDS, without admitting it. */
  addAccount(name: string): Promise<LiveAccount>
  addMember(name: string, role?: DefaultRole['rkey']): Promise<LiveAccount>
  /** Another, unstarted index of the same forum, empty unless given a database. */
  openAgain(options?: Partial<ForumOptions>): Forum
  close(): Promise<void>
}

/** A set-up forum, with the board `general`, that follows a real PDS on loopback. */
export async function startLiveForum(options: Partial<ForumOptions> = {}): Promise<LiveForum> {
  const devnet = await startDevnet()
  const { plcUrl, pdsUrl, streamUrl } = devnet
  const forumAccount = await devnet.createAccount('atbb')
  const network = createNetwork({ plcUrl, pdsUrl })
  const opened: Forum[] = []

  function open(overrides: Partial<ForumOptions>): Forum {
    const agent = new ForumAgent({ network, ...forumAccount, pdsUrl })
    const settings = {
      did: forumAccount.did,
      network,
      agent,
      streamUrl,
      publicUrl: 'http://127.0.0.1:3000',
      rateLimits: false,
    }
    const forum = new Forum({
      ...settings,
      ...overrides,
      db: overrides.db ?? openDatabase(':memory:'),
    })
    opened.push(forum)
    return forum
  }

  const forum = open(options)
  await setUpForum(forum, { name: 'Test forum' })
  forum.start()

  async function addAccount(name: string): Promise<LiveAccount> {
    const account = await devnet.createAccount(name)
    const writer = await passwordWriter(network, {
      identifier: account.handle,
      password: account.password,
    })
    return {
      ...account,
      writer,
      actor: () => ({ viewer: loadViewer(forum, account.did), writer: async () => writer }),
    }
  }

  return {
    forum,
    devnet,
    forumAccount,
    addAccount,
    async addMember(name, rkey = 'member') {
      const account = await addAccount(name)
      const role = forum.structure().roles.find((candidate) => candidate.rkey === rkey)
      if (!role) throw new Error(`No role ${rkey}`)
      putMembership(forum, { did: account.did, role })
      await forum.service.refreshIdentity(account.did)
      return account
    },
    openAgain: (overrides = {}) => open({ ...options, db: undefined, ...overrides }),
    async close() {
      for (const each of opened) await each.stop()
      for (const each of opened) each.db.close()
      await devnet.close()
    },
  }
}
