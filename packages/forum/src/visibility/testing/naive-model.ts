import {
  byUri,
  type Seen,
  type SeenReply,
  type SeenTopic,
  type World,
  type WorldAction,
  type WorldPost,
} from './world.ts'

// The forum's rules written a second time, slowly and from the end state, sharing no code with the first.

function last(
  world: World,
  subject: string,
  actions: string[],
  time = world.now,
): WorldAction | undefined {
  return world.actions.findLast(
    (it) => it.subject === subject && actions.includes(it.action) && it.time <= time,
  )
}

function banAt(world: World, did: string, time: number): WorldAction | undefined {
  const ban = last(world, did, ['ban', 'unban'], time)
  return ban?.action === 'ban' && time < (ban.expiresAt ?? Number.POSITIVE_INFINITY)
    ? ban
    : undefined
}

function inGoodStanding(world: World, did: string, time: number): boolean {
  const isMember = world.roles.some((it) => it.did === did)
  return (
    isMember &&
    !world.inactive.has(did) &&
    !banAt(world, did, time) &&
    !banAt(world, did, world.now)?.hidePosts
  )
}

function isStaff(world: World, did: string, time: number): boolean {
  return world.roles.findLast((it) => it.did === did && it.from <= time)?.role === 'moderator'
}

function boardAt(world: World, topic: WorldPost, time: number): string {
  return last(world, topic.uri, ['move'], time)?.board ?? topic.board ?? ''
}

function topicOf(world: World, post: WorldPost): WorldPost | undefined {
  const topic = world.posts.get(post.reply?.root ?? post.uri)
  return topic && !topic.deleted && !topic.reply ? topic : undefined
}

function isHeld(world: World, post: WorldPost): boolean {
  const hold = world.holds.findLast(({ from }) => from <= post.time)
  if (!hold?.count || isStaff(world, post.did, post.time)) return false
  const approvals = world.actions.filter(
    (it) => it.action === 'approve' && it.subject.includes(post.did) && it.time <= post.time,
  )
  const before = [...world.posts.values()].filter(
    (it) => it.did === post.did && it.time < hold.from && passesRules(world, it),
  )
  return (
    new Set(approvals.map(({ subject }) => subject)).size < hold.count && before.length < hold.count
  )
}

function passesRules(world: World, post: WorldPost): boolean {
  const { uri, did, time, editedAt } = post
  if (
    post.deleted ||
    last(world, uri, ['withdraw']) ||
    last(world, uri, ['hide', 'unhide'])?.action === 'hide'
  )
    return false
  if (!inGoodStanding(world, did, time) || !inGoodStanding(world, did, editedAt ?? time))
    return false
  const topic = topicOf(world, post)
  if (!topic) return true
  const approvedAt = last(world, uri, ['approve'])?.time ?? 0
  const lockedOut = (at: number): boolean =>
    last(world, topic.uri, ['lock', 'unlock'], at)?.action === 'lock' && !isStaff(world, did, at)
  if (editedAt && approvedAt < editedAt && lockedOut(editedAt)) return false
  if (approvedAt >= time) return true
  const access = world.access.findLast(
    (it) => it.board === boardAt(world, topic, time) && it.from <= time,
  )
  if (access?.staffOnly && !isStaff(world, did, time)) return false
  return !(post.reply && lockedOut(time)) && !isHeld(world, post)
}

function shows(world: World, post: WorldPost): boolean {
  const topic = topicOf(world, post)
  return topic !== undefined && passesRules(world, post) && passesRules(world, topic)
}

function contentOf(world: World, post: WorldPost | undefined): SeenReply['shows'] {
  if (!post || !shows(world, post)) return null
  const votes = world.votes.filter(
    (it) => it.subject === post.uri && inGoodStanding(world, it.did, it.time),
  )
  const directions = [...new Map(votes.map((it) => [it.did, it.direction])).values()]
  const up = directions.filter((direction) => direction === 1).length
  return {
    text: post.text,
    up,
    down: directions.length - up,
    sortAt: Math.min(post.createdAt, post.time),
  }
}

function threadOf(world: World, topic: WorldPost): SeenReply[] {
  const inTopic = new Map([...world.posts].filter(([, post]) => post.reply?.root === topic.uri))
  function parentOf(uri: string): string {
    const stated = inTopic.get(uri)?.reply?.parent
    let above = stated
    for (let step = 0; step < inTopic.size && above && above !== uri; step++)
      above = inTopic.get(above)?.reply?.parent
    return above === uri ? topic.uri : (stated ?? topic.uri)
  }
  const everyone = [...new Set([...inTopic.keys(), ...[...inTopic.keys()].map(parentOf)])].filter(
    (uri) => uri !== topic.uri,
  )
  function below(parent: string): SeenReply[] {
    return everyone
      .filter((uri) => parentOf(uri) === parent)
      .map((uri) => ({ uri, shows: contentOf(world, inTopic.get(uri)), replies: below(uri) }))
      .filter((reply) => reply.shows || reply.replies.length > 0)
      .sort(byUri)
  }
  return below(topic.uri)
}

function seenTopic(world: World, topic: WorldPost, visible: WorldPost[]): SeenTopic {
  const replies = visible.filter((post) => post.reply?.root === topic.uri)
  let answer: string | undefined
  for (const { action, subject } of world.actions) {
    if (action === 'solve' && world.posts.get(subject)?.reply?.root === topic.uri) answer = subject
    if (action === 'unsolve' && (subject === answer || subject === topic.uri)) answer = undefined
  }
  return {
    uri: topic.uri,
    title: topic.text,
    shows: contentOf(world, topic),
    board: boardAt(world, topic, world.now),
    pinned: last(world, topic.uri, ['pin', 'unpin'])?.action === 'pin',
    locked: last(world, topic.uri, ['lock', 'unlock'])?.action === 'lock',
    answer: replies.find(({ uri }) => uri === answer)?.uri ?? null,
    replyCount: replies.length,
    activeAt: Math.max(...[topic, ...replies].map((post) => Math.min(post.createdAt, post.time))),
    replies: threadOf(world, topic),
  }
}

function countBy(keys: string[]): Record<string, number> {
  return Object.fromEntries([...Map.groupBy(keys, String)].map(([key, all]) => [key, all.length]))
}

export function expectedOf(world: World): Seen {
  const visible = [...world.posts.values()].filter((post) => shows(world, post))
  const topics = visible
    .filter(({ reply }) => !reply)
    .map((topic) => seenTopic(world, topic, visible))
    .sort(byUri)
  const boards = world.access.map(({ board }) => {
    const inBoard = topics.filter((topic) => topic.board === board)
    return [
      board,
      {
        topics: inBoard.length,
        replies: inBoard.reduce((sum, topic) => sum + topic.replyCount, 0),
      },
    ]
  })
  const votes = world.votes.filter((it) => inGoodStanding(world, it.did, it.time))
  return {
    topics,
    boards: Object.fromEntries(boards),
    tags: countBy(topics.map(({ title }) => title.slice(-1))),
    authors: countBy(visible.map(({ did }) => did)),
    records: [
      ...visible.map(({ uri }) => uri),
      ...votes.map(({ did, rkey }) => `at://${did}/space.atbb.vote/${rkey}`),
    ].sort(),
  }
}
