import { nextTid, parseRecordUri } from '@atbb/atproto'
import type { RecordValue } from '@atbb/indexer'
import { slugify } from '@atbb/markup'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { cleanText, requiredLine } from '../core/input.ts'
import { datetimeOf } from '../core/records.ts'
import { storedRecord } from '../posts/member-records.ts'
import type { Section } from './model.ts'

export const STRUCTURE_LIMITS = {
  name: 100,
  description: 1000,
  rules: 10_000,
  heldPosts: 100,
  categories: 100,
  boards: 300,
  roles: 50,
} as const

export interface Naming {
  name?: string | undefined
  description?: string | undefined
}

export interface SectionInput extends Naming {
  /** Made from the name when it is blank. */
  slug?: string | undefined
}

export type Direction = 'up' | 'down'

/** Returns the new record's URI. */
export function addRecord(forum: Forum, collection: string, fields: RecordValue): string {
  const createdAt = datetimeOf(forum.now())
  return forum.outbox.put(collection, nextTid(), { ...fields, createdAt }).uri
}

/** Changes some fields and keeps the rest, whichever client wrote them. Undefined removes one. */
export function amendRecord(forum: Forum, uri: string, changes: RecordValue): void {
  const path = parseRecordUri(uri)
  const before = storedRecord(forum, uri)?.value
  if (!path || !before) throw new ForumError('notFound', 'That is no longer on the forum.')
  const after = { ...before, ...changes }
  if (JSON.stringify(after) !== JSON.stringify(before))
    forum.outbox.put(path.collection, path.rkey, after)
}

export function ensureRoom(forum: Forum, kind: 'categories' | 'boards' | 'roles'): void {
  if (forum.structure()[kind].length >= STRUCTURE_LIMITS[kind])
    throw new ForumError('invalid', `A forum can have ${STRUCTURE_LIMITS[kind]} ${kind}.`)
}

/** The name and description to store. What the input leaves out stays as it was. */
export function namingFields(input: Naming, before: Naming = {}): Naming & { name: string } {
  const { name = before.name ?? '', description = before.description ?? '' } = input
  return {
    name: requiredLine(name, 'The name', STRUCTURE_LIMITS.name),
    description:
      cleanText(description, 'The description', STRUCTURE_LIMITS.description) || undefined,
  }
}

export function sectionFields(input: SectionInput, all: Section[], before?: Section): RecordValue {
  const naming = namingFields(input, before)
  const slug = slugify((input.slug ?? before?.slug ?? '').trim() || naming.name)
  if (!slug) throw new ForumError('invalid', 'The slug needs a letter or a digit.')
  const holder = all.find((other) => other.slug === slug && other.uri !== before?.uri)
  if (holder)
    throw new ForumError(
      'invalid',
      `${holder.name} already has the slug "${slug}". Choose another.`,
    )
  return { ...naming, slug }
}

export function lastPlace(siblings: Section[]): number {
  return Math.max(-1, ...siblings.map(({ sortOrder }) => sortOrder)) + 1
}

/** Swaps a section with its neighbour. Only records whose number changes are written. */
export function shift(forum: Forum, siblings: Section[], moved: Section, to: Direction): void {
  const from = siblings.findIndex(({ uri }) => uri === moved.uri)
  const place = from + (to === 'up' ? -1 : 1)
  if (!siblings[place]) return
  const order = siblings.toSpliced(from, 1).toSpliced(place, 0, moved)
  for (const [sortOrder, { uri }] of order.entries()) amendRecord(forum, uri, { sortOrder })
}
