import { datetimeOf, type Forum } from '@atbb/forum'
import {
  closeReport,
  createReport,
  listHeldPosts,
  listModActions,
  listReports,
  moderate,
  type PostUnderReview,
} from '@atbb/forum/moderation'
import { sourcesOf } from '@atbb/forum/posts'
import { space } from '@atbb/lexicon/xrpc'
import type { Endpoint } from '../../http/endpoint.ts'
import { type Json, privateQuery, procedure, query } from '../method.ts'
import { author, authorIf, datetimeIf } from '../present-forum.ts'
import { embed } from '../present-posts.ts'

const { moderation } = space.atbb

/** Loads the posts' text in one statement, and returns the way to present each. */
function reviewPresenter(
  forum: Forum,
  items: (PostUnderReview | undefined)[],
): (item: PostUnderReview) => Json<space.atbb.moderation.defs.PostUnderReview> {
  const posts = items.flatMap((item) => item?.post ?? [])
  const sources = sourcesOf(forum, posts)
  return ({ post, topic }) => ({
    uri: post.uri,
    cid: post.cid,
    author: author(forum, post.author),
    title: topic?.title,
    content: sources.get(post.id)?.text ?? '',
    embed: embed(forum, post),
    state: post.state,
    createdAt: datetimeOf(post.sortAt),
    href: post.href,
  })
}

export const moderationMethods: Endpoint[] = [
  procedure(moderation.takeAction.main, ({ forum, viewer }, { expiresAt, ...input }) =>
    moderate(forum, viewer, { ...input, expiresAt: expiresAt && Date.parse(expiresAt) }),
  ),

  query(moderation.getLog.main, ({ forum }, params) => {
    const { items, cursor } = listModActions(forum, params)
    const actions = items.map(({ post, ...entry }) => ({
      ...entry,
      member: author(forum, entry.member),
      moderator: authorIf(forum, entry.moderator),
      title: post?.title,
      board: entry.board?.uri,
      expiresAt: datetimeIf(entry.expiresAt),
      createdAt: datetimeOf(entry.createdAt),
    }))
    return { actions, cursor }
  }),

  procedure(moderation.createReport.main, ({ forum, viewer }, input) => {
    const { id, status, createdAt } = createReport(forum, viewer, input)
    return { id, status, createdAt: datetimeOf(createdAt) }
  }),

  privateQuery(moderation.getReports.main, ({ forum, viewer }, params) => {
    const { items, cursor } = listReports(forum, viewer, params)
    const reported = items.map(({ about }) => about)
    const underReview = reviewPresenter(forum, reported)
    const reports = items.map(({ about, ...report }) => ({
      ...report,
      account: authorIf(forum, report.account),
      post: about && underReview(about),
      reporter: authorIf(forum, report.reporter),
      closedBy: authorIf(forum, report.closedBy),
      createdAt: datetimeOf(report.createdAt),
    }))
    return { reports, cursor }
  }),

  procedure(moderation.closeReport.main, ({ forum, viewer }, input) =>
    closeReport(forum, viewer, input),
  ),

  privateQuery(moderation.getHeldPosts.main, ({ forum, viewer }, params) => {
    const { items, cursor } = listHeldPosts(forum, viewer, params)
    return { posts: items.map(reviewPresenter(forum, items)), cursor }
  }),
]
