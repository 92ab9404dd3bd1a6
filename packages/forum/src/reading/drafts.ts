import { randomBytes } from 'node:crypto'
import { bound, type Params, statement, type Tables } from '@atbb/db'
import { sql } from 'kysely'
import { DAY_MS } from '../core/durations.ts'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import type { Attachment } from '../images/uploads.ts'
import { hashOfToken } from '../members/sign-ins.ts'
import type { Viewer } from '../members/viewer.ts'

/** A post as it stands in the composer: as typed, and not yet checked. */
export interface Draft {
  text: string
  title: string
  url: string
  tags: string
  board: string
  images: Attachment[]
  /** Kept with the words, so that sending them again after a failure makes one post. */
  submission: string
}

const DRAFT_DAYS = 90
const MAX_DRAFTS_PER_MEMBER = 50
/** Of all visitors together, whose sign-in ended while they wrote. */
const MAX_PARKED_DRAFTS = 200
/** Several times the longest post, so that one that is too long can be kept and shortened. */
const MAX_DRAFT_LENGTH = 200_000
const PARKED = 'parked'

type Slot = { owner: string; place: string }

const replaceDraft = statement((q, $: Params<Tables['draft']>) =>
  q.replaceInto('draft').values(bound($, ['owner', 'place', 'savedAt', 'json'])),
)

const selectDraft = statement((q, $: Params<Slot>) =>
  q
    .selectFrom('draft')
    .select('json')
    .where('owner', '=', $('owner'))
    .where('place', '=', $('place')),
)

const deleteDraft = statement((q, $: Params<Slot>) =>
  q
    .deleteFrom('draft')
    .where('owner', '=', $('owner'))
    .where('place', '=', $('place'))
    .returning('json'),
)

const deleteOld = statement((q, $: Params<{ before: number }>) =>
  q.deleteFrom('draft').where('savedAt', '<', $('before')),
)

const deleteSurplus = statement(
  (_, $: Params<{ owner: string; most: number }>) => sql`
    delete from draft where rowid in (
      select rowid from draft where owner = ${$('owner')}
      order by savedAt desc, rowid desc limit -1 offset ${$('most')})`,
)

function store(forum: Forum, slot: Slot, value: object, most: number): void {
  const json = JSON.stringify(value)
  if (json.length > MAX_DRAFT_LENGTH)
    throw new ForumError('invalid', 'This is too long for a post, and too long to keep as a draft.')
  const { db } = forum
  const savedAt = forum.now()
  db.transaction(() => {
    db.run(replaceDraft, { ...slot, savedAt, json })
    db.run(deleteSurplus, { owner: slot.owner, most })
    db.run(deleteOld, { before: savedAt - DRAFT_DAYS * DAY_MS })
  })
}

/** `place` names what is being written, such as a reply to one post. An empty draft is discarded. */
export function saveDraft(forum: Forum, viewer: Viewer, place: string, draft: Draft): void {
  const isEmpty = !(draft.text + draft.title + draft.url).trim() && draft.images.length === 0
  if (isEmpty) discardDraft(forum, viewer, place)
  else store(forum, { owner: viewer.did, place }, draft, MAX_DRAFTS_PER_MEMBER)
}

export function findDraft(forum: Forum, viewer: Viewer, place: string): Draft | undefined {
  const row = forum.db.get(selectDraft, { owner: viewer.did, place })
  return row && JSON.parse(row.json)
}

export function discardDraft(forum: Forum, viewer: Viewer, place: string): void {
  forum.db.get(deleteDraft, { owner: viewer.did, place })
}

/** Keeps the words of someone who is not signed in, and returns the ticket to claim them with. */
export function parkDraft(forum: Forum, place: string, draft: Draft, earlier?: string): string {
  const ticket = earlier || randomBytes(18).toString('base64url')
  store(forum, { owner: PARKED, place: hashOfToken(ticket) }, { place, draft }, MAX_PARKED_DRAFTS)
  return ticket
}

export function adoptDraft(forum: Forum, viewer: Viewer, ticket: string): void {
  const row = forum.db.get(deleteDraft, { owner: PARKED, place: hashOfToken(ticket) })
  const parked: { place: string; draft: Draft } | undefined = row && JSON.parse(row.json)
  if (parked) saveDraft(forum, viewer, parked.place, parked.draft)
}
