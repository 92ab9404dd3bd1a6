import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { COLLECTIONS } from '../core/records.ts'
import { actAs } from '../members/authority.ts'
import type { Viewer } from '../members/viewer.ts'
import {
  addRecord,
  amendRecord,
  type Direction,
  ensureRoom,
  lastPlace,
  type SectionInput,
  sectionFields,
  shift,
} from './editing.ts'
import { categoryNamed } from './lookup.ts'
import type { Category } from './model.ts'

interface Target {
  /** Its slug, name or URI. */
  category: string
}

export function createCategory(forum: Forum, viewer: Viewer, input: SectionInput): Category {
  return actAs(forum, viewer, 'manageCategories', () => {
    const { categories } = forum.structure()
    ensureRoom(forum, 'categories')
    const fields = { ...sectionFields(input, categories), sortOrder: lastPlace(categories) }
    return categoryNamed(forum, addRecord(forum, COLLECTIONS.category, fields))
  })
}

export function updateCategory(
  forum: Forum,
  viewer: Viewer,
  input: Target & SectionInput,
): Category {
  return actAs(forum, viewer, 'manageCategories', () => {
    const category = categoryNamed(forum, input.category)
    amendRecord(forum, category.uri, sectionFields(input, forum.structure().categories, category))
    return categoryNamed(forum, category.uri)
  })
}

export function reorderCategory(
  forum: Forum,
  viewer: Viewer,
  input: Target & { direction: Direction },
): void {
  actAs(forum, viewer, 'manageCategories', () => {
    const category = categoryNamed(forum, input.category)
    shift(forum, forum.structure().categories, category, input.direction)
  })
}

export function deleteCategory(forum: Forum, viewer: Viewer, input: Target): void {
  actAs(forum, viewer, 'manageCategories', () => {
    const { uri, rkey, name } = categoryNamed(forum, input.category)
    if (forum.structure().boards.some(({ categoryUri }) => categoryUri === uri))
      throw new ForumError('invalid', `${name} still has boards. Move or delete them first.`)
    forum.outbox.delete(COLLECTIONS.category, rkey)
  })
}
