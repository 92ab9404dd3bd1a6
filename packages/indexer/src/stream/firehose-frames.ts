import { isOutage, messageOf, type Network, parseDatetime } from '@atbb/atproto'
import { decodeAll } from '@atproto/lex-cbor'
import { lexToJson } from '@atproto/lex-json'
import {
  type Commit,
  cborToLexRecord,
  def,
  MemoryBlockstore,
  MST,
  readCarWithRoot,
  verifyCommitSig,
} from '@atproto/repo'
import { fieldsOf, integerOf, textOf } from '../json.ts'
import type { IndexEvent, RecordValue } from '../types.ts'
import { accountEvent, type Message, recordEvent, StreamError } from './source.ts'

const ERROR_FRAME = -1

function readParts(data: Uint8Array): RecordValue[] {
  try {
    return Array.from(decodeAll(data), fieldsOf)
  } catch {
    return []
  }
}

async function isSigned(commit: Commit, network: Network): Promise<boolean> {
  const signedWith = async (fresh: boolean): Promise<boolean> =>
    verifyCommitSig(commit, await network.signingKey(commit.did, { fresh }))
  return (await signedWith(false)) || signedWith(true)
}

/** Takes the rev and every record from under the signature, and only the paths from the frame. */
async function verifiedEvents(
  { repo: did, blocks }: RecordValue,
  ops: RecordValue[],
  time: number,
  network: Network,
): Promise<IndexEvent[]> {
  if (!(blocks instanceof Uint8Array)) throw new Error('It has no blocks')
  const car = await readCarWithRoot(blocks)
  const store = new MemoryBlockstore(car.blocks)
  const commit = await store.readObj(car.root, def.commit)
  if (commit.did !== did) throw new Error('It belongs to another repository')
  if (!(await isSigned(commit, network))) throw new Error('Its signature is not valid')
  const tree = MST.load(store, commit.data)
  const events: IndexEvent[] = []
  for (const op of ops) {
    const path = String(op.path)
    const cid = await tree.get(path)
    if (op.action === 'delete' ? cid : String(op.cid) !== cid?.toString()) {
      const undone = ops.findLast((other) => other.path === path) !== op
      if (!undone) throw new Error(`It does not prove what it says of ${path}`)
      // A delete that a later operation undid makes that one a re-creation.
      if (op.action !== 'delete') continue
    }
    const bytes = cid && op.action !== 'delete' ? car.blocks.get(cid) : undefined
    const record = bytes && lexToJson(cborToLexRecord(bytes))
    const [collection, rkey] = path.split('/')
    const fields = { operation: op.action, collection, rkey, rev: commit.rev, record }
    const event = recordEvent(did, { ...fields, cid: cid?.toString() }, time)
    if (!event) throw new Error(`It lacks the record at ${path}`)
    events.push(event)
  }
  return events
}

async function decodeCommit(
  body: RecordValue,
  time: number,
  wants: (collection: string) => boolean,
  network: Network,
): Promise<Message> {
  const did = textOf(body.repo) ?? ''
  const reread: IndexEvent[] = [{ kind: 'sync', did }]
  if (body.tooBig === true) return { events: reread }
  const ops = (Array.isArray(body.ops) ? body.ops.map(fieldsOf) : []).filter(({ path }) =>
    wants(textOf(path)?.split('/')[0] ?? ''),
  )
  try {
    return { events: ops.length === 0 ? [] : await verifiedEvents(body, ops, time, network) }
  } catch (error) {
    // Everyone's keys are in the directory, so wait for it. One `did:web` must not stall the rest.
    if (isOutage(error) && did.startsWith('did:plc:')) throw error
    return { events: reread, warning: `a commit of ${did} was not verified. ${messageOf(error)}` }
  }
}

export async function decodeFrame(
  data: Uint8Array,
  wants: (collection: string) => boolean,
  network: Network,
): Promise<Message> {
  const [header = {}, body = {}] = readParts(data)
  if (header.op === ERROR_FRAME) throw new StreamError(body, 'The server sent an error')
  const kind = textOf(header.t)?.slice(1) ?? ''
  if (kind === 'info') return { events: [], gap: body.name === 'OutdatedCursor' }
  const seq = integerOf(body.seq)
  if (seq === undefined) return { events: [], warning: 'unreadable' }
  const time = Math.min(parseDatetime(textOf(body.time) ?? '') ?? Infinity, Date.now())
  const position = { seq, timeUs: time * 1000 }
  if (kind === 'commit') return { ...(await decodeCommit(body, time, wants, network)), position }
  const event = accountEvent(kind, body, time)
  return { events: event ? [event] : [], position }
}
