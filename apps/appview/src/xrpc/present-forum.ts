import { datetimeOf, type Forum } from '@atbb/forum'
import { type ImagePreset, imageHref } from '@atbb/forum/images'
import type { AuthorView, Viewer } from '@atbb/forum/members'
import type { Board, Category, Role } from '@atbb/forum/structure'
import type { space } from '@atbb/lexicon/xrpc'
import type { Json } from './method.ts'

export function imageUrl(forum: Forum, preset: ImagePreset, did: string, cid: string): string {
  return forum.publicUrl + imageHref(preset, did, cid)
}

/** Nothing for a time that is unset, or that never comes. */
export function datetimeIf(instant: number | null | undefined): string | undefined {
  if (instant === null || instant === undefined) return undefined
  return Number.isNaN(new Date(instant).getTime()) ? undefined : datetimeOf(instant)
}

export function author(forum: Forum, view: AuthorView): Json<space.atbb.actor.defs.Author> {
  const { did, handle, displayName, avatarCid } = view
  return {
    did,
    handle,
    displayName,
    avatar: avatarCid && imageUrl(forum, 'avatar', did, avatarCid),
  }
}

export function authorIf(
  forum: Forum,
  view: AuthorView | undefined,
): Json<space.atbb.actor.defs.Author> | undefined {
  return view && author(forum, view)
}

export function ban(period: Viewer['ban']): Json<space.atbb.actor.defs.Ban> | undefined {
  return period && { reason: period.reason ?? undefined, expiresAt: datetimeIf(period.until) }
}

export function role(view: Role): Json<space.atbb.forum.defs.RoleView> {
  const { uri, cid, name, description, priority, permissions } = view
  return { uri, cid, name, description, priority, permissions: permissions.present }
}

export function category(view: Category): Json<space.atbb.forum.defs.CategoryView> {
  const { uri, cid, name, slug, description, sortOrder } = view
  return { uri, cid, name, slug, description, sortOrder }
}

export function board(view: Board): Json<space.atbb.forum.defs.BoardView> {
  const { topicRoles, replyRoles } = view.access.present
  return { ...category(view), href: view.href, category: view.categoryUri, topicRoles, replyRoles }
}
