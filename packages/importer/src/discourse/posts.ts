import type { Reading } from '../staging/source.ts'
import type { Stage, StagedPost } from '../staging/stage.ts'
import { cookedToMarkdown } from './cooked.ts'
import type { Category, Post, Topic } from './shapes.ts'

export interface Site {
  site: string | undefined
  /** What keys derive from. */
  seed: string
  categories: Map<number, Category>
}

/** An ordinary post, and a moderator's note. The other types are notices and staff whispers. */
const SHOWN_TYPES = [1, 2]
const LIKE = 2
/** Leaves room after the last post for its continuations. */
const LOCK_DELAY_MS = 1000

export function boardId(seed: string, category: number): string {
  return `${seed} category ${category}`
}

/** Stages one post, after its topic's first. Gives the category of a post that starts a topic. */
export function stagePost(
  post: Post,
  topic: Topic,
  { site, seed, categories }: Site,
  { stage, skip }: Reading,
): number | undefined {
  const isFirst = post.post_number === 1
  const isRemoved = post.hidden || post.user_deleted || post.deleted_at
  const text = isRemoved ? '' : cookedToMarkdown(post.cooked)
  const leftOut = isFirst ? whyNotTopic(topic, categories) : whyNotReply(post, topic, stage, text)
  if (leftOut) return void skip(leftOut)

  const category = topic.category_id ?? 0
  const topicUrl = site && `${site}/t/${topic.slug || 'topic'}/${topic.id}`
  const isAnswer = post.accepted_answer || topic.accepted_answer?.post_number === post.post_number
  const solve: StagedPost['actions'] = isAnswer ? [{ action: 'solve', time: post.created_at }] : []
  stage.add({
    id: `${topic.id}/${post.post_number}`,
    topic: topic.id,
    rank: post.post_number - 1,
    parent: `${topic.id}/${post.reply_to_post_number ?? 1}`,
    rkey: stage.key(`${seed} ${post.id}`, post.created_at),
    time: post.created_at,
    text,
    ...(isFirst && {
      title: topic.title,
      board: boardId(seed, category),
      tags: topic.tags?.map((tag) => (typeof tag === 'string' ? tag : tag.name)),
      url: topic.featured_link ?? undefined,
    }),
    origin: {
      author: post.username || 'Anonymous',
      authorUrl: site && post.username ? `${site}/u/${post.username}` : undefined,
      url: topicUrl && (isFirst ? topicUrl : `${topicUrl}/${post.post_number}`),
      score: post.actions_summary?.find(({ id }) => id === LIKE)?.count ?? post.like_count ?? 0,
    },
    actions: isFirst ? topicActions(topic, post, stage) : solve,
  })
  return isFirst ? category : undefined
}

/** Everything in a repository is public, so nothing that the site kept from guests goes there. */
function whyNotTopic(topic: Topic, categories: Site['categories']): string | undefined {
  const isRestricted = categories.get(topic.category_id ?? 0)?.read_restricted
  if (isRestricted || topic.archetype === 'private_message') return 'private topics'
  return topic.deleted_at || topic.visible === false ? 'deleted and unlisted topics' : undefined
}

function whyNotReply(post: Post, topic: Topic, stage: Stage, text: string): string | undefined {
  if (!stage.post(`${topic.id}/1`)) return 'replies whose topic is not imported'
  if (!SHOWN_TYPES.includes(post.post_type)) return 'notices and staff whispers'
  return text.trim() ? undefined : 'hidden, deleted and empty posts'
}

function topicActions(topic: Topic, first: Post, stage: Stage): StagedPost['actions'] {
  const actions: StagedPost['actions'] = []
  if (topic.pinned || topic.pinned_at) {
    actions.push({ action: 'pin', time: topic.pinned_at ?? first.created_at })
  }
  if (topic.closed || topic.archived) {
    const last = Number(stage.text('select max(time) from entry where topic = ?', topic.id))
    actions.push({ action: 'lock', time: last + LOCK_DELAY_MS })
  }
  return actions
}
