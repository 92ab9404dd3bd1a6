import { END } from '@atbb/forum'
import { can, outranks, type Profile, type Viewer } from '@atbb/forum/members'
import { isModerator } from '@atbb/forum/moderation'
import type { PostView, TopicView } from '@atbb/forum/posts'
import {
  type Content,
  type Html,
  hiddenFields,
  html,
  type IconName,
  icon,
  menu,
  notice,
  withQuery,
} from '../ui/index.ts'

// These read nothing from the database, and only lead to forms: the actions decide what is allowed.

export const ACT_PATH = '/moderation/act'
const BULK_FORM = 'bulk'

export function actHref(subject: string, action?: string): string {
  return withQuery(ACT_PATH, { subject, action })
}

export function manageHref(did: string): string {
  return withQuery('/admin/members/manage', { did })
}

function control(href: string, symbol: IconName, label: string, style = 'action'): Html {
  return html`<a class="${style}" href="${href}">${icon(symbol)}${label}</a>`
}

/** For an action that needs no reason. */
export function oneClick(action: string, subject: string, label: Content, style = 'action'): Html {
  return html`<form class="inline" method="post" action="${ACT_PATH}">${hiddenFields({ action, subject })}<button class="${style}">${label}</button></form>`
}

function mayReport(viewer: Viewer, did: string): boolean {
  return viewer.isMember && !viewer.ban && viewer.did !== did
}

/** "Accept answer", and "Approve" on a held post: for the row of actions under a post. */
export function answerControls(
  viewer: Viewer | undefined,
  post: PostView,
  topic: TopicView,
): Content {
  const moderates = can(viewer, 'moderatePosts')
  if (moderates && post.state === 'held')
    return oneClick('approve', post.uri, [icon('check'), 'Approve'])
  const asked = viewer?.did === topic.author.did && !topic.locked && can(viewer, 'createPosts')
  if (!(asked || moderates) || post.parentId === null || post.state !== 'visible') return undefined
  return topic.answerId === post.id
    ? oneClick('unsolve', post.uri, [icon('check'), 'Unmark answer'])
    : oneClick('solve', post.uri, [icon('check'), 'Accept answer'])
}

/** "Report" and "Moderate": for the row of actions under a post, or for its menu. */
export function postControls(viewer: Viewer | undefined, post: PostView): Content {
  if (!viewer) return undefined
  const isBelow = !post.authorRole || outranks(viewer, post.authorRole)
  return [
    post.state === 'visible' &&
      mayReport(viewer, post.author.did) &&
      control(withQuery('/report', { subject: post.uri }), 'flag', 'Report'),
    isModerator(viewer) &&
      (isBelow || post.parentId === null) &&
      control(actHref(post.uri), 'shield', 'Moderate'),
  ]
}

/** A menu for a topic's heading. */
export function topicControls(viewer: Viewer | undefined, topic: TopicView): Content {
  const item = (action: string, symbol: IconName, label: string): Html =>
    html`<a href="${actHref(topic.uri, action)}">${icon(symbol)}${label}</a>`
  const items = [
    can(viewer, 'pinTopics') &&
      (topic.pinned ? item('unpin', 'pin', 'Unpin') : item('pin', 'pin', 'Pin')),
    can(viewer, 'lockTopics') &&
      (topic.locked ? item('unlock', 'lock', 'Unlock') : item('lock', 'lock', 'Lock')),
    can(viewer, 'moderatePosts') && [
      item('move', 'external', 'Move'),
      topic.state === 'hidden'
        ? item('unhide', 'hidden', 'Unhide')
        : item('hide', 'hidden', 'Hide'),
    ],
  ]
  return items.some(Boolean) && menu([icon('shield'), 'Moderate topic'], items)
}

/** Buttons for a profile's heading. */
export function profileControls(viewer: Viewer | undefined, profile: Profile): Content {
  if (!viewer || profile.isForum) return undefined
  const { did, role, ban } = profile
  const isBelow = !role || outranks(viewer, role)
  const manages = can(viewer, 'manageRoles') || can(viewer, 'manageMembers')
  const style = 'button plain'
  return [
    mayReport(viewer, did) &&
      control(withQuery('/report', { subject: did }), 'flag', 'Report', style),
    isBelow &&
      can(viewer, 'banUsers') &&
      control(actHref(did), 'shield', ban ? 'Change ban' : 'Ban', style),
    isBelow && manages && control(manageHref(did), 'edit', 'Manage', style),
  ]
}

/** Picks a post or a topic for the page's `bulkBar`. */
export function selectBox(viewer: Viewer | undefined, { uri }: { uri: string }): Content {
  return (
    isModerator(viewer) &&
    html`<label class="action pick"><input type="checkbox" form="${BULK_FORM}" name="subject" value="${uri}" aria-label="Select to moderate"></label>`
  )
}

/** Once on a page that has `selectBox`es. It shows while any is ticked. */
export function bulkBar(viewer: Viewer | undefined): Content {
  return (
    isModerator(viewer) &&
    html`<form id="${BULK_FORM}" class="bulk" method="post" action="/moderation/selection"><button class="button primary">${icon('shield')}Moderate selected</button><button class="button quiet" type="reset">Clear</button></form>`
  )
}

export function untilWhen(until: number): string {
  return `until ${new Date(until)
    .toUTCString()
    .slice(5, 22)
    .replace(/ (\S+)$/, ', $1')} UTC`
}

export function banTerms({ until, reason }: NonNullable<Viewer['ban']>): Html {
  return html`${until === END ? 'until further notice' : untilWhen(until)}. ${reason && html`The reason given: <bdi>${reason}</bdi>`}`
}

/** Tells a banned viewer what happened and why. */
export function banNotice(viewer: Viewer | undefined): Content {
  return (
    viewer?.ban && notice(html`You are banned from writing here ${banTerms(viewer.ban)}`, 'warning')
  )
}
