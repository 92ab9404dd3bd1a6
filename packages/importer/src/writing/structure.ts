import { hash } from 'node:crypto'
import type { JsonObject } from '@atbb/atproto'
import { slugify } from '@atbb/markup'
import type { Content, Section } from '../staging/source.ts'
import { fit } from '../values.ts'
import type { BatchWriter, Ref } from './batch-writer.ts'

export interface PlacedSection {
  slug: string
  ref: Ref
}

const MAX_NAME = 100
const MAX_DESCRIPTION = 1000

/** Writes the category and its boards, after the forum's own. Gives the boards by their ids. */
export async function writeStructure(
  batches: BatchWriter,
  { category, boards }: Content,
): Promise<Map<string, PlacedSection>> {
  const placed = new Map<string, PlacedSection>()
  if (boards.length === 0) return placed
  const placeCategory = await placer(batches, 'space.atbb.forum.category')
  const placeBoard = await placer(batches, 'space.atbb.forum.board')
  const { ref } = await placeCategory(category, {})
  for (const board of boards) {
    placed.set(board.id, await placeBoard(board, { category: { category: { ...ref } } }))
  }
  return placed
}

async function placer(
  batches: BatchWriter,
  $type: string,
): Promise<(section: Section, fields: JsonObject) => Promise<PlacedSection>> {
  const slugs = new Map<string, string>()
  let sortOrder = 0
  await batches.survey($type, (uri, record) => {
    slugs.set(uri, String(record.slug))
    if (typeof record.sortOrder === 'number') sortOrder = Math.max(sortOrder, record.sortOrder)
  })
  return async ({ id, name, description }, fields) => {
    const rkey = `import-${hash('sha256', id).slice(0, 16)}`
    const uri = batches.uriOf($type, rkey)
    const slug = slugs.get(uri) ?? freeSlug(slugify(name) || 'imported', [...slugs.values()])
    slugs.set(uri, slug)
    const ref = await batches.ensure(rkey, {
      $type,
      name: fit(name, MAX_NAME) || slug,
      slug,
      ...(description && { description: fit(description, MAX_DESCRIPTION) }),
      sortOrder: ++sortOrder,
      createdAt: new Date().toISOString(),
      ...fields,
    })
    return { slug, ref }
  }
}

function freeSlug(wanted: string, slugs: string[]): string {
  const taken = new Set(slugs.map((slug) => slug.toLowerCase()))
  let slug = wanted
  for (let suffix = 2; taken.has(slug); suffix++) slug = `${wanted}-${suffix}`
  return slug
}
