import { type Database, itemsOf, type Params, statement } from '@atbb/db'
import { type Embedder, embedInChunks, meanOf } from '@atbb/embeddings'
import { sql } from 'kysely'
import { inOrderOf } from '../../posts/post-views.ts'
import type { PostFacts } from '../keyword/facets.ts'

/** A visible post, as the model and the semantic API see it. */
export interface PostDocument extends PostFacts {
  boardId: number
  cid: string
  did: string
  handle: string | null
  rkey: string
  /** Markdown, after a topic's title. For a reply that is only images, their descriptions. */
  text: string
}

const selectDocuments = statement((q, $: Params<{ ids: string }>) =>
  q
    .selectFrom('post')
    .innerJoin('record', 'record.id', 'post.id')
    .innerJoin('topic', 'topic.id', 'post.topicId')
    .innerJoin('account', 'account.id', 'post.authorId')
    .select([
      'post.id',
      'topicId',
      'authorId',
      'sortAt',
      'boardId',
      'did',
      'handle',
      'rkey',
      'title',
    ])
    .select([
      sql<string>`record.cid`.as('cid'),
      sql<string>`json ->> 'text'`.as('text'),
      sql<
        string | null
      >`(select group_concat(value ->> 'alt', ' ') from json_each(record.json, '$.images'))`.as(
        'alt',
      ),
    ])
    .where('post.id', 'in', itemsOf<number>($('ids')))
    .where('state', '=', 'visible'),
)

/** Those of the posts that show, in the order given. */
export function documentsOf(db: Database, ids: readonly number[]): PostDocument[] {
  const documents = new Map<number, PostDocument>()
  for (const { title, alt, text, ...post } of db.all(selectDocuments, {
    ids: JSON.stringify(ids),
  })) {
    const whole = post.id === post.topicId ? `${title}\n\n${text}`.trimEnd() : text
    documents.set(post.id, { ...post, text: whole.trim() ? whole : (alt ?? '') })
  }
  return inOrderOf(ids, documents)
}

export function clustersApart({ profile: { prompts } }: Embedder): boolean {
  return prompts.clustering !== prompts.document
}

/** One vector for each text, of any length, made as a post's is. */
export async function embedWhole(
  embedder: Embedder,
  texts: string[],
  task: 'document' | 'clustering',
  options: { background?: boolean } = {},
): Promise<Float32Array[]> {
  return (await embedInChunks(embedder, texts, task, options)).map(meanOf)
}
