import * as v from 'valibot'

export function text(description: string): v.GenericSchema<string> {
  return v.pipe(v.string(), v.description(description))
}

export const integer = v.pipe(v.number(), v.integer())

export function limit(usual: number, most: number): v.GenericSchema<number | undefined, number> {
  return v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(most)), usual)
}

export const cursor = v.optional(
  v.pipe(v.string(), v.maxLength(1024), v.description('From the page before.')),
)
export const pageLimit = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(100))
export const paging = { limit: v.optional(pageLimit, 25), cursor }
export const nextCursor = { cursor: v.optional(text('Absent on the last page.')) }

export const account = {
  did: v.string(),
  handle: text('`handle.invalid` while it is unknown or does not verify.'),
}

const shared = {
  body: text('Markdown.'),
  score: integer,
  createdAt: text('The earlier of what the record first claimed and when the forum first saw it.'),
  href: text('The path of its web page.'),
  origin: v.optional(
    v.pipe(
      v.object({
        author: v.optional(v.string()),
        authorUrl: v.optional(v.string()),
        url: v.optional(v.string()),
        license: v.optional(v.string()),
      }),
      v.description('The credit for an imported post.'),
    ),
  ),
  viewer: v.optional(
    v.pipe(
      v.object({ vote: v.optional(v.picklist(['up', 'down'])), voteUri: v.optional(v.string()) }),
      v.description('Present when the request has a credential.'),
    ),
  ),
}

export const Post = v.object({
  uri: v.string(),
  cid: v.string(),
  ...account,
  title: v.string(),
  url: v.optional(text('What a link topic points at.')),
  topics: v.pipe(v.array(v.string()), v.description('Its tags.')),
  commentCount: v.pipe(integer, v.description('Visible replies at any depth.')),
  ...shared,
})

export const Comment = v.object({
  uri: v.string(),
  cid: v.string(),
  ...account,
  post: text("Its topic's AT-URI."),
  parent: v.pipe(v.nullable(v.string()), v.description('Null at the top level.')),
  deleted: v.optional(
    v.pipe(
      v.literal(true),
      v.description('A placeholder with replies: `body` and `cid` are empty.'),
    ),
  ),
  ...shared,
})

export const PostPage = v.object({ posts: v.array(Post), ...nextCursor })
