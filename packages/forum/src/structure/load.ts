import { type Database, statement, type Tables } from '@atbb/db'
import { getBlobCidString } from '@atbb/lexicon'
import { slugify } from '@atbb/markup'
import { COLLECTIONS, instantOf } from '../core/records.ts'
import type { Board, ForumSettings, Joining, Role, Section, Structure } from './model.ts'
import { boardRecords, categoryRecords, forumRecords, roleRecords } from './records.ts'

type Row = Tables['structure']

const allRows = statement((q) => q.selectFrom('structure').selectAll().orderBy('uri'))

function joiningOf(stated: string = 'open'): Joining {
  // A policy that this release does not know must not throw the doors open.
  return stated === 'open' || stated === 'invite' ? stated : 'approval'
}

function settingsOf(row: Row | undefined): ForumSettings {
  const record = row && forumRecords.read(JSON.parse(row.json))
  return {
    ref: row && { uri: row.uri, cid: row.cid },
    name: record?.name ?? 'atBB',
    description: record?.description ?? '',
    rules: record?.rules ?? '',
    logoCid: record?.logo && getBlobCidString(record.logo),
    accent: /^#[0-9a-f]{6}$/i.exec(record?.accent ?? '')?.[0].toLowerCase(),
    joining: joiningOf(record?.joining),
    holdFirstPosts: row ? JSON.parse(row.timeline) : { earlier: [], present: 0 },
  }
}

function identityOf(
  row: Row,
  record: { name: string; description?: string },
): Omit<Section, 'slug' | 'sortOrder'> {
  const { id, uri, cid } = row
  const rkey = uri.slice(uri.lastIndexOf('/') + 1)
  return { id, uri, cid, rkey, name: record.name, description: record.description ?? '' }
}

function sectionOf(
  row: Row,
  record: { name: string; description?: string; slug: string; sortOrder?: number },
  takenSlugs: Set<string>,
): Section {
  const wanted = slugify(record.slug) || 'untitled'
  let slug = wanted
  for (let copy = 2; takenSlugs.has(slug); copy++) slug = `${wanted}-${copy}`
  takenSlugs.add(slug)
  return { ...identityOf(row, record), slug, sortOrder: record.sortOrder ?? 0 }
}

function boardsOf(rows: Row[]): Board[] {
  const takenSlugs = new Set<string>()
  return (
    rows
      .map((row) => ({ row, record: boardRecords.read(JSON.parse(row.json)) }))
      // Boards in use have the first claim on a slug.
      .sort((a, b) => Number('mergedInto' in a.record) - Number('mergedInto' in b.record))
      .map(({ row, record }) => {
        const section = sectionOf(row, record, takenSlugs)
        const { mergedInto, mergedAt } = record
        return {
          ...section,
          categoryUri: record.category.category.uri,
          access: JSON.parse(row.timeline),
          merged: mergedInto && { into: mergedInto, at: mergedAt ? instantOf(mergedAt) : 0 },
          href: `/b/${encodeURIComponent(section.slug)}`,
        }
      })
  )
}

function roleOf(row: Row): Role {
  const record = roleRecords.read(JSON.parse(row.json))
  return {
    ...identityOf(row, record),
    priority: record.priority,
    permissions: JSON.parse(row.timeline),
    retired: record.retiredAt !== undefined,
  }
}

function inDisplayOrder(a: Section, b: Section): number {
  return a.sortOrder - b.sortOrder || a.name.localeCompare(b.name, 'en')
}

export function loadStructure(db: Database): Structure {
  const rows = Map.groupBy(db.all(allRows), ({ collection }) => collection)
  const categorySlugs = new Set<string>()
  const boards = boardsOf(rows.get(COLLECTIONS.board) ?? [])
  const roles = (rows.get(COLLECTIONS.role) ?? []).map(roleOf)
  return {
    settings: settingsOf(rows.get(COLLECTIONS.forum)?.[0]),
    categories: (rows.get(COLLECTIONS.category) ?? [])
      .map((row) => sectionOf(row, categoryRecords.read(JSON.parse(row.json)), categorySlugs))
      .sort(inDisplayOrder),
    boards: boards.filter(({ merged }) => !merged).sort(inDisplayOrder),
    roles: roles.filter(({ retired }) => !retired).sort((a, b) => a.priority - b.priority),
    boardById: new Map(boards.map((board) => [board.id, board])),
    boardByUri: new Map(boards.map((board) => [board.uri, board])),
    roleByUri: new Map(roles.map((role) => [role.uri, role])),
  }
}
