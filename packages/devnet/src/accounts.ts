import { randomUUID } from 'node:crypto'
import type { AtpAgent } from '@atproto/api'

export interface DevAccount {
  did: string
  handle: string
  password: string
}

export interface Accounts {
  /** Creates `name.test` with the password `name-password`, or returns it if it exists. */
  createAccount(name: string): Promise<DevAccount>
  signIn(account: DevAccount): Promise<AtpAgent>
  createAppPassword(account: DevAccount): Promise<string>
  /** Takes an account down as the PDS's admin, or with `false` restores it. */
  takeDown(account: { did: string }, applied?: boolean): Promise<void>
  deleteAccount(account: { did: string }): Promise<void>
}

export async function accountsAt(pdsUrl: string, adminPassword: string): Promise<Accounts> {
  const { AtpAgent, XRPCError } = await import('@atproto/api')
  const { admin, identity, server } = new AtpAgent({ service: pdsUrl }).com.atproto
  const asAdmin = { headers: { authorization: `Basic ${btoa(`admin:${adminPassword}`)}` } }

  async function findDid(handle: string): Promise<string | undefined> {
    try {
      return (await identity.resolveHandle({ handle })).data.did
    } catch (error) {
      if (error instanceof XRPCError && error.error === 'HandleNotFound') return undefined
      throw error
    }
  }

  async function signIn({ did, password }: DevAccount): Promise<AtpAgent> {
    const agent = new AtpAgent({ service: pdsUrl })
    await agent.login({ identifier: did, password })
    return agent
  }

  return {
    signIn,
    async createAccount(name) {
      const handle = `${name}.test`.toLowerCase()
      const password = `${name}-password`.toLowerCase()
      // An account that gave this handle up still holds its address.
      const email = `${randomUUID()}@devnet.test`
      const existing = await findDid(handle)
      if (existing) return { did: existing, handle, password }
      const { data } = await server.createAccount({ handle, password, email }).catch((cause) => {
        throw new Error(`The local PDS did not create ${handle}: ${cause.message}`, { cause })
      })
      return { did: data.did, handle, password }
    },
    async createAppPassword(account) {
      const agent = await signIn(account)
      const { data } = await agent.com.atproto.server.createAppPassword({ name: randomUUID() })
      return data.password
    },
    async takeDown({ did }, applied = true) {
      const subject = { $type: 'com.atproto.admin.defs#repoRef', did }
      await admin.updateSubjectStatus({ subject, takedown: { applied } }, asAdmin)
    },
    async deleteAccount({ did }) {
      await admin.deleteAccount({ did }, asAdmin)
    },
  }
}
