import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { createNetwork, nextTid, passwordWriter } from '@atbb/atproto'
import type { DevAccount, Devnet } from '@atbb/devnet'
import { COLLECTIONS } from '@atbb/forum'
import { membershipKey } from '@atbb/forum/members'
import { newHome, run } from './command.ts'

export function settingsFor(devnet: Devnet, account: DevAccount) {
  return {
    FORUM_HANDLE: account.handle,
    FORUM_PASSWORD: account.password,
    PDS_URL: devnet.pdsUrl,
    PLC_URL: devnet.plcUrl,
    STREAM_URL: devnet.streamUrl,
  }
}

/** A new home that has only another's `.env`. */
export function homeLike(dir: string): string {
  const copy = newHome()
  copyFileSync(join(dir, '.env'), join(copy, '.env'))
  return copy
}

/** A forum set up by `atbb init`, and other clients that write straight to the PDS. */
export async function initHome(devnet: Devnet, name: string) {
  const dir = newHome()
  const account = await devnet.createAccount(name)
  const owner = await devnet.createAccount(`${name}-olive`)
  const flags = ['--dir', dir, '--forum-name', 'Bread Club', '--owner', owner.handle]
  const { code, output } = await run(['init', ...flags], settingsFor(devnet, account))
  if (code !== 0) throw new Error(output)

  const signIn = ({ did, password }: DevAccount, pdsUrl = devnet.pdsUrl) =>
    passwordWriter(createNetwork({ plcUrl: devnet.plcUrl, pdsUrl }), { identifier: did, password })
  const forumWriter = await signIn(account)
  const refTo = async (collection: string, rkey: string) => {
    const { uri, cid } = await forumWriter.getRecord(collection, rkey)
    return { uri, cid }
  }
  const forum = await refTo(COLLECTIONS.forum, 'self')
  const board = await refTo(COLLECTIONS.board, 'general')

  function clientOf(writer, common = {}) {
    async function put(collection: string, fields: object, rkey = nextTid()) {
      const createdAt = new Date().toISOString()
      const record = { $type: collection, createdAt, ...common, ...fields }
      const { uri, cid } = await writer.putRecord(collection, rkey, record)
      return { uri, cid }
    }
    return {
      did: writer.did,
      put,
      topic: (title: string, fields = {}, rkey?: string) =>
        put(COLLECTIONS.post, { board: { board }, title, text: '', ...fields }, rkey),
      reply: (root, parent, text: string) =>
        put(COLLECTIONS.post, { reply: { root, parent }, text }),
      vote: (subject, direction = 1) => put(COLLECTIONS.vote, { subject, direction }),
      delete: ({ uri }) => writer.deleteRecord(...uri.split('/').slice(-2)),
    }
  }

  const forumClient = clientOf(forumWriter)
  return {
    dir,
    flags,
    output,
    account,
    forumClient,
    owner: clientOf(await signIn(owner), { forum: { forum } }),
    async admit(memberName: string, at = devnet) {
      const member = await at.createAccount(`${name}-${memberName}`)
      const role = await refTo(COLLECTIONS.role, 'member')
      const fields = { did: member.did, forum, role, joinedAt: new Date().toISOString() }
      await forumClient.put(COLLECTIONS.membership, fields, membershipKey(member.did))
      return clientOf(await signIn(member, at.pdsUrl), { forum: { forum } })
    },
  }
}
