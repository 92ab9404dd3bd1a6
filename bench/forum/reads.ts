import { COLLECTIONS, type Forum } from '@atbb/forum'
import { createSignIn, SIGN_IN_COOKIE } from '@atbb/forum/members'
import { listTags, listTopics, postHref, type TopicView, topicsById } from '@atbb/forum/posts'
import { didOf, Random } from '@atbb/forum/testing'
import { LONG_TOPIC_TITLE, memberName } from './synthetic-forum.ts'

const SAMPLED_TOPICS = 1000
const SAMPLED_MEMBERS = 100
/** NodeBB's page holds 20 posts, so the pages that are compared with it hold at least as many. */
const FULL_PAGE_REPLIES = 19

export interface Sample {
  /** From all over the forum's history, like `fullTopics` and `replies`. */
  topics: TopicView[]
  fullTopics: TopicView[]
  longTopic: TopicView
  replies: string[]
  longReplies: string[]
  boards: string[]
  tags: string[]
  members: string[]
  cursors: Record<string, string[]>
}

function cursorsOf(forum: Forum, sort: 'hot' | 'new' | 'top'): string[] {
  const cursors: string[] = []
  for (
    let page = listTopics(forum, { sort });
    page.cursor && cursors.length < 20;
    page = listTopics(forum, { sort, cursor: page.cursor })
  ) {
    cursors.push(page.cursor)
  }
  return cursors
}

/** Things to ask a generated forum for. */
export function sampleOf(forum: Forum): Sample {
  const random = new Random('sample')
  function some<Item>(sql: string, ...values: unknown[]): Item[] {
    const all = forum.db.sqlite
      .prepare<unknown[], Item>(sql)
      .pluck()
      .all(...values)
    return Array.from({ length: SAMPLED_TOPICS }, () => all[random.int(all.length)]).filter(
      (item) => item !== undefined,
    )
  }
  const topics = (where: string, value: unknown): TopicView[] => [
    ...topicsById(forum, some(`select id from topic where ${where}`, value)).values(),
  ]
  const [longTopic] = topics('title = ?', LONG_TOPIC_TITLE)
  if (!longTopic) throw new Error('The forum has no long topic')
  const repliesIn = (ids: number[]): string[] =>
    some(
      'select uri from post join postContent using (id) where parentId is not null and topicId in (select value from json_each(?))',
      JSON.stringify(ids),
    )
  const ordinary = topics('title != ?', LONG_TOPIC_TITLE)
  const memberCount = Number(
    forum.db.sqlite.prepare('select count(*) from membership').pluck().get(),
  )
  return {
    topics: ordinary,
    fullTopics: topics('replyCount - ? between 0 and 10', FULL_PAGE_REPLIES),
    longTopic,
    replies: repliesIn(ordinary.map(({ id }) => id)),
    longReplies: repliesIn([longTopic.id]),
    boards: forum.structure().boards.map(({ slug }) => slug),
    tags: listTags(forum, { limit: 100 }).items.map(({ name }) => name),
    members: Array.from({ length: Math.min(SAMPLED_MEMBERS, memberCount) }, (_, index) =>
      memberName(index),
    ),
    cursors: {
      hot: cursorsOf(forum, 'hot'),
      new: cursorsOf(forum, 'new'),
      top: cursorsOf(forum, 'top'),
    },
  }
}

export function cookiesOf(forum: Forum, members: string[]): string[] {
  return members.map((name) => `${SIGN_IN_COOKIE}=${createSignIn(forum, didOf(name))}`)
}

function apiPath(uri: string): string {
  return postHref(uri).replace('/p/', '/api/post/')
}

function graphql(query: string): string {
  return `/graphql?query=${encodeURIComponent(query)}`
}

function pageReads(sample: Sample): Record<string, string[]> {
  const { topics, longTopic, boards, tags, members, cursors } = sample
  const paged = (sort: string): string[] => [
    `/${sort}`,
    ...(cursors[sort] ?? []).map((cursor) => `/${sort}?cursor=${cursor}`),
  ]
  return {
    'Board index': ['/'],
    Board: boards.map((slug) => `/b/${slug}`),
    'Board, hot': boards.map((slug) => `/b/${slug}?sort=hot`),
    Latest: ['/latest', '/unanswered'],
    New: paged('new'),
    Hot: paged('hot'),
    Top: [...paged('top'), '/top?period=week', '/top?period=year'],
    Tags: ['/tags'],
    Tag: tags.map((tag) => `/tags/${tag}`),
    Topic: topics.map(({ href }) => href),
    Permalink: sample.replies.map((uri) => `${postHref(uri)}?thread=1`),
    'Long topic': ['hot', 'top', 'new'].map((sort) => `${longTopic.href}?sort=${sort}`),
    'Long topic, numbered': Array.from(
      { length: 500 },
      (_, page) => `${longTopic.href}?page=${page + 1}`,
    ),
    'Long topic, permalink': sample.longReplies.map(postHref),
    Profile: members.flatMap((name) => [`/u/${name}.test`, `/u/${name}.test?show=replies`]),
    Members: ['/members'],
    'Invite tree': ['/members/tree'],
    'Moderation log': ['/modlog'],
    Feeds: [
      '/feed.atom',
      ...boards.map((slug) => `/b/${slug}/feed.atom`),
      ...topics.slice(0, 20).map(({ href }) => `${href}/feed.atom`),
    ],
    'Sitemap index': ['/sitemap.xml'],
  }
}

function apiReads(forum: Forum, sample: Sample): Record<string, string[]> {
  const { topics, longTopic, tags, members, cursors } = sample
  const comments = '/xrpc/space.atbb.feed.getComments?post='
  const links = (target: string, path: string): string =>
    `target=${target}&collection=${COLLECTIONS.post}&path=${path}`
  return {
    'REST feeds': ['hot', 'new'].flatMap((sort) => [
      `/api/feed/${sort}`,
      ...(cursors[sort] ?? []).map((cursor) => `/api/feed/${sort}?cursor=${cursor}`),
    ]),
    'REST tag feed': tags.map((tag) => `/api/feed/topic/${tag}`),
    'REST post': topics.map(({ uri }) => apiPath(uri)),
    'REST transcript': topics.map(({ uri }) => `${apiPath(uri)}/transcript`),
    'REST user': members.map((name) => `/api/user/${name}.test`),
    'REST lists': ['/api/topics', '/api/members', '/healthz'],
    'REST invite tree': ['/api/members/tree?limit=100'],
    getComments: topics.map(({ uri }) => comments + uri),
    'getComments, long topic': [comments + longTopic.uri],
    'Other XRPC': [
      'feed.getTopics',
      'feed.getTags',
      'forum.getBoards',
      'forum.getForum',
      'member.getMembers',
      'moderation.getLog',
      `feed.getPost?uri=${longTopic.uri}`,
      'feed.getAuthorFeed?actor=member0.test',
      'actor.getProfile?actor=member0.test',
    ].map((method) => `/xrpc/space.atbb.${method}`),
    'Links to a topic': topics.flatMap(({ uri }) => [
      `/links?${links(uri, '.reply.root.uri')}`,
      `/links/all?target=${uri}`,
    ]),
    'Links to the forum': ['', '/count', '/distinct-dids'].map(
      (route) => `/links${route}?${links(forum.uri, '.forum.forum.uri')}`,
    ),
    GraphQL: [
      graphql(
        '{spaceAtbbPost(first:25){edges{node{uri text actorHandle spaceAtbbVoteViaSubject{totalCount}}}}}',
      ),
    ],
  }
}

export interface Read {
  name: string
  paths: string[]
  signedIn: boolean
}

/** Every kind of page and API read but search, each over many addresses. */
export function readsOf(forum: Forum, sample: Sample): Read[] {
  const ofMembers = {
    'Topic, signed in': sample.topics.map(({ href }) => href),
    'Board, signed in': sample.boards.map((slug) => `/b/${slug}`),
    Unread: ['/unread'],
    'Own lists': [
      '/notifications',
      '/bookmarks',
      '/watching',
      '/settings',
      '/compose',
      '/invites',
      '/mentions?q=member1',
    ],
  }
  const named = (reads: Record<string, string[]>, signedIn: boolean): Read[] =>
    Object.entries(reads).map(([name, paths]) => ({ name, paths, signedIn }))
  return [
    ...named({ ...pageReads(sample), ...apiReads(forum, sample) }, false),
    ...named(ofMembers, true),
  ]
}
