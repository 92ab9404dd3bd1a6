import { parseRecordUri } from '@atbb/atproto'
import { getBlobCidString, space } from '@atbb/lexicon'
import { COLLECTIONS, RecordReader, valueAtPath } from '../core/records.ts'

export type PostRecord = space.atbb.post.Main

export const postRecords = new RecordReader(space.atbb.post.main)

export interface ImageView {
  cid: string
  alt: string
  width?: number | undefined
  height?: number | undefined
}

export interface OriginView {
  author?: string | undefined
  /** Like `url`, http or https. */
  authorUrl?: string | undefined
  url?: string | undefined
  license?: string | undefined
}

/** What few posts have. */
export interface PostExtras {
  images?: ImageView[] | undefined
  /** The author's own content warnings. */
  labels?: string[] | undefined
  /** Set on an imported post. */
  origin?: OriginView | undefined
}

/** The lexicon lets any scheme through, `javascript:` too. */
export function webUrl(url: string | undefined): string | undefined {
  return url && /^https?:\/\//i.test(url) && URL.canParse(url) ? url : undefined
}

function isPostUri(uri: string): boolean {
  return parseRecordUri(uri)?.collection === COLLECTIONS.post
}

/** What the lexicon cannot say: a post is either a whole topic or a whole reply. */
export function faultInShape(post: PostRecord): string | undefined {
  if (post.reply) {
    if (!isPostUri(post.reply.root.uri) || !isPostUri(post.reply.parent.uri)) {
      return "A reply's root and parent must be posts, named by their authors' DIDs"
    }
    return post.text.trim() || post.images?.length ? undefined : 'A reply needs text or an image'
  }
  if (!post.title?.trim()) return 'A topic needs a title'
  const inBoard =
    post.board && parseRecordUri(post.board.board.uri)?.collection === COLLECTIONS.board
  return inBoard ? undefined : 'A topic needs a board'
}

/** Where a post stands. No edit may change it. */
export function placeOf(post: PostRecord): string {
  return post.reply ? `${post.reply.root.uri} ${post.reply.parent.uri}` : `${post.board?.board.uri}`
}

function labelsOf(post: PostRecord): string[] | undefined {
  const values = valueAtPath(post.labels, 'values')
  if (!Array.isArray(values)) return undefined
  return values
    .slice(0, 10)
    .map((label) => valueAtPath(label, 'val'))
    .filter((val) => typeof val === 'string')
}

/** `origin` counts only in the forum's own repository. */
export function extrasOf(post: PostRecord, byForum: boolean): PostExtras | undefined {
  const origin = byForum ? post.origin : undefined
  if (!origin && !post.images?.length && !post.labels) return undefined
  return {
    images: post.images?.map(({ image, alt = '', aspectRatio }) => ({
      cid: getBlobCidString(image),
      alt,
      width: aspectRatio?.width,
      height: aspectRatio?.height,
    })),
    labels: labelsOf(post),
    origin: origin && {
      author: origin.author,
      authorUrl: webUrl(origin.authorUrl),
      url: webUrl(origin.url),
      license: origin.license,
    },
  }
}
