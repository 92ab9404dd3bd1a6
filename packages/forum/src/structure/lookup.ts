import { slugify } from '@atbb/markup'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { oneLine } from '../core/input.ts'
import type { Board, Category, Role, Section } from './model.ts'

export function sameName(a: string, b: string): boolean {
  return oneLine(a).localeCompare(oneLine(b), 'en', { sensitivity: 'accent' }) === 0
}

function named<Item extends Section | Role>(items: Item[], kind: string, wanted: string): Item {
  const slug = slugify(wanted)
  const found =
    items.find(({ uri }) => uri === wanted) ??
    items.find((item) => 'slug' in item && item.slug === slug) ??
    items.find(({ name }) => sameName(name, wanted)) ??
    items.find(({ rkey }) => sameName(rkey, wanted))
  if (found) return found
  const choices = items.map((item) => ('slug' in item ? item.slug : item.name)).join(', ')
  const message = `There is no ${kind} "${oneLine(wanted).slice(0, 100)}". Choose from: ${choices}.`
  throw new ForumError('notFound', message)
}

// Each takes a URI, a slug, a name or a record key, in any letter case.

export function categoryNamed(forum: Forum, wanted: string): Category {
  return named(forum.structure().categories, 'category', wanted)
}

export function boardNamed(forum: Forum, wanted: string): Board {
  return named(forum.structure().boards, 'board', wanted)
}

export function roleNamed(forum: Forum, wanted: string): Role {
  return named(forum.structure().roles, 'role', wanted)
}
