import { z } from 'zod'
import { ImportError } from '../import-error.ts'
import { parseTime } from '../values.ts'

const integer = z.preprocess(
  (value) => (typeof value === 'string' && /^\s*-?\d+\s*$/.test(value) ? Number(value) : value),
  z.number().int(),
)
const flag = z.boolean().nullish()
const text = z.string().trim().nullish()
const time = z.string().transform((value, context) => {
  const parsed = parseTime(value)
  if (parsed !== undefined) return parsed
  context.addIssue({
    code: 'custom',
    message: `"${value}" is not a date like 2020-01-31T12:00:00Z`,
  })
  return z.NEVER
})

const post = z.object({
  id: integer,
  topic_id: integer.optional(),
  post_number: integer,
  post_type: integer.default(1),
  reply_to_post_number: integer.nullish(),
  created_at: time,
  cooked: z.string(),
  username: text,
  avatar_template: text,
  hidden: flag,
  user_deleted: flag,
  deleted_at: text,
  accepted_answer: flag,
  like_count: integer.nullish(),
  actions_summary: z.array(z.object({ id: integer, count: integer.optional() })).nullish(),
})

/** `/t/ID/posts.json`, and the part of `/t/ID.json` that holds posts. */
export const postsPage = z.object({
  id: integer,
  post_stream: z.object({ posts: z.array(post), stream: z.array(integer).optional() }),
})

/** The rest of `/t/ID.json`. */
export const topicPage = z.object({
  id: integer,
  title: z.string().trim(),
  slug: text,
  created_at: time.optional(),
  category_id: integer.nullish(),
  archetype: text,
  visible: flag,
  closed: flag,
  archived: flag,
  pinned: flag,
  pinned_at: time.nullish(),
  deleted_at: text,
  featured_link: text,
  tags: z.array(z.union([z.string(), z.object({ name: z.string() })])).nullish(),
  accepted_answer: z.object({ post_number: integer }).nullish(),
})

const plainCategory = z.object({
  id: integer,
  name: z.string(),
  description_text: text,
  position: integer.nullish(),
  parent_category_id: integer.nullish(),
  read_restricted: flag,
})
const categories = z.array(
  plainCategory.extend({ subcategory_list: z.array(plainCategory).nullish() }),
)

/** `/site.json` or `/categories.json`. */
export const categoriesPage = z.object({
  categories: categories.optional(),
  category_list: z.object({ categories }).optional(),
})

/** `/latest.json`. */
export const listPage = z.object({
  topic_list: z.object({
    more_topics_url: text,
    topics: z.array(z.looseObject({ id: integer })),
  }),
})

export type Post = z.output<typeof post>
export type Topic = z.output<typeof topicPage>
export type Category = z.output<typeof plainCategory>

/** A parsed file or response, and what to call it in an error. */
export interface Page {
  name: string
  json: unknown
}

export function check<S extends z.ZodType>(shape: S, { name, json }: Page): z.output<S> {
  const result = shape.safeParse(json)
  if (result.success) return result.data
  const [issue] = result.error.issues
  throw new ImportError(`${name}, at ${issue?.path.join('.') || 'the top'}: ${issue?.message}.`)
}

export function has({ json }: Page, field: string): boolean {
  return typeof json === 'object' && json !== null && field in json
}
