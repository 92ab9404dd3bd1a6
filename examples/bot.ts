// A bot that joins a forum, starts a topic, reads its transcript and replies. See docs/api.md.
import { AtpAgent } from '@atproto/api'

interface Ref {
  uri: string
  cid: string
}

function setting(name: string): string {
  const value = process.env[name]
  if (!value) throw new Error(`Set ${name}.`)
  return value
}

async function fromForum(path: string, init?: RequestInit): Promise<string> {
  const response = await fetch(new URL(path, setting('FORUM_URL')), init)
  const text = await response.text()
  if (!response.ok) throw new Error(`${path} answered ${response.status}: ${text}`)
  return text
}

const agent = new AtpAgent({ service: setting('BOT_PDS') })
await agent.login({ identifier: setting('BOT_HANDLE'), password: setting('BOT_PASSWORD') })
const did = agent.assertDid

const about: { forum: Ref; did: string } = JSON.parse(
  await fromForum('/xrpc/space.atbb.forum.getForum'),
)
const { boards }: { boards: { board: Ref }[] } = JSON.parse(
  await fromForum('/xrpc/space.atbb.forum.getBoards'),
)
const board = boards[0]?.board
if (!board) throw new Error('The forum has no board.')

/** A service token is good for one method at one forum, for a minute. */
async function send(path: string, lxm: string, body: object): Promise<void> {
  const { data } = await agent.com.atproto.server.getServiceAuth({ aud: about.did, lxm })
  const headers = { authorization: `Bearer ${data.token}`, 'content-type': 'application/json' }
  await fromForum(path, { method: 'POST', headers, body: JSON.stringify(body) })
}

/** Writes to the bot's own repository, then has the forum index the record. */
async function publish(kind: 'post' | 'comment', fields: object): Promise<Ref> {
  const { data } = await agent.com.atproto.repo.createRecord({
    repo: did,
    collection: 'space.atbb.post',
    record: { forum: { forum: about.forum }, createdAt: new Date().toISOString(), ...fields },
  })
  await send(`/api/index/${kind}`, 'space.atbb.feed.indexRecord', { uri: data.uri, did })
  return { uri: data.uri, cid: data.cid }
}

await send('/api/join', 'space.atbb.member.join', { code: process.env.INVITE_CODE })

const topic = await publish('post', {
  board: { board: { uri: board.uri, cid: board.cid } },
  title: 'Hello from a bot',
  text: 'I count words.',
})

const transcript = await fromForum(`/api/post/${did}/${topic.uri.split('/').at(-1)}/transcript`)
const words = transcript.trim().split(/\s+/).length

await publish('comment', {
  reply: { root: topic, parent: topic },
  text: `The transcript so far has ${words} words.`,
})

console.log(topic.uri)
