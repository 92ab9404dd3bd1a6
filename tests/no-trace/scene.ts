import { createNetwork } from '@atbb/atproto'
import { findTopic, postHref } from '@atbb/forum/posts'
import { OfflineForum } from '@atbb/forum/testing'

export const SEARCH_WORD = 'zebra'
const IMAGE_CID = 'bafkreibme22gw2h7y2h7tg2fhqotaqjucnbc24deqo72b6mkl2egezxhvy'

/** Every word that must vanish has this form, and each field has its own. */
export const TRACE = /trace(?:hidden|banned|inactive)[a-z]+/gi

/** A forum in which three people's posts show, until `conceal` hides, bans and deactivates. */
export function buildScene(networkUrl: string) {
  const world = new OfflineForum({
    network: createNetwork({ plcUrl: networkUrl, pdsUrl: networkUrl }),
  })
  const { forum } = world
  const olive = world.addMember('olive', 'owner')
  const bystander = world.addMember('bystander')
  const open = world.topic(bystander, `An open ${SEARCH_WORD}`, { text: 'Hello', tags: ['shared'] })
  const openHref = findTopic(forum, open.uri).href

  function writeAs(name: string, fate: string) {
    const did = world.addMember(name)
    const mark = (field: string) => `trace${fate}${field}`
    const image = { $type: 'blob', ref: { $link: IMAGE_CID }, mimeType: 'image/png', size: 9 }
    const mention = { $type: 'app.bsky.richtext.facet#mention', did: bystander }
    const topic = world.topic(did, `${SEARCH_WORD} ${mark('title')}`, {
      text: `${mark('body')} ${forum.publicUrl}${openHref}`,
      url: `https://example.com/${mark('url')}`,
      tags: ['shared', mark('tag')],
      images: [{ image, alt: mark('alt') }],
    })
    const reply = world.reply(did, open, open, `@bystander.test ${SEARCH_WORD} ${mark('reply')}`, {
      facets: [{ index: { byteStart: 0, byteEnd: 15 }, features: [mention] }],
    })
    world.reply(bystander, open, reply, 'This keeps a placeholder above it.')
    // A topic takes its replies along, whoever wrote them.
    const inside = world.reply(olive, topic, topic, `${SEARCH_WORD} ${mark('inside')}`)
    const vote = fate === 'hidden' ? [] : [world.vote(did, open)]
    const records = [topic, reply, inside, ...vote]
    return { did, handle: `${name}.test`, topic, reply, tag: mark('tag'), records }
  }

  const hidden = writeAs('heidi', 'hidden')
  const banned = writeAs('ben', 'banned')
  const inactive = writeAs('traceinactivehandle', 'inactive')
  const innocent = { did: bystander, handle: 'bystander.test', topic: open, tag: 'shared' }

  /** What requests can name: each topic and reply, with its author. */
  const subjects = [innocent, hidden, banned, inactive].flatMap((author) =>
    [author.topic, ...('reply' in author ? [author.reply] : [])].map(({ uri }) => ({
      ...author,
      uri,
      href: postHref(uri),
      topicHref: findTopic(forum, author.topic.uri).href,
      imageCid: IMAGE_CID,
      forumUri: forum.uri,
    })),
  )

  return {
    world,
    forum,
    bystander,
    subjects,
    /** The keys of the records that must leave the link index. */
    concealedKeys: [hidden, banned, inactive].flatMap(({ records }) =>
      records.map(({ uri }) => uri.split('/').at(-1)),
    ),
    conceal() {
      for (const post of [hidden.topic, hidden.reply]) world.act('hide', post, { reason: 'Rude' })
      world.act('ban', banned.did, { reason: 'Spam', hidePosts: true })
      world.setStatus(inactive.did, 'deactivated')
    },
  }
}
