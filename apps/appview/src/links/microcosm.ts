import type { LinkQuery, ManyToManyQuery } from '@atbb/indexer'
import * as v from 'valibot'
import { refuse } from '../http/errors.ts'
import { type Route, read } from '../rest/route.ts'
import { integer, text } from '../rest/schemas.ts'
import {
  authors,
  DidPage,
  didPage,
  LINK_ROUTE,
  linkCursor,
  linkPaging,
  Rec,
  recOf,
  repeatable,
  Total,
  target,
} from './shapes.ts'

const PREFIX = '/xrpc/blue.microcosm.links.'

const subjectAndSource = {
  subject: target,
  source: text('`collection:path`, without the leading dot: `space.atbb.vote:subject.uri`.'),
}

const secondLink = {
  ...subjectAndSource,
  pathToOther: text('Where the second link stands, without the leading dot.'),
  otherSubject: repeatable('Only this second link.'),
  ...linkPaging,
}

interface Asked {
  subject: string
  source: string
}

function linkQuery<Input extends Asked>(input: Input): Input & LinkQuery {
  const { subject, source } = input
  const colon = source.indexOf(':')
  if (colon < 0) refuse('invalid', 'source must be "collection:path".')
  const [collection, path] = [source.slice(0, colon), `.${source.slice(colon + 1)}`]
  return { ...input, target: subject, collection, path }
}

function manyToManyQuery(
  input: Asked & { pathToOther: string; otherSubject?: string[] },
  dids: string[] | undefined,
): ManyToManyQuery {
  const { pathToOther, otherSubject } = input
  return { ...linkQuery(input), pathToOther: `.${pathToOther}`, otherSubjects: otherSubject, dids }
}

export const microcosmRoutes: Route[] = [
  read(
    {
      ...LINK_ROUTE,
      path: `${PREFIX}getBacklinks`,
      summary: 'The records that link to a subject, newest first unless reversed',
      input: {
        ...subjectAndSource,
        did: authors,
        reverse: v.optional(v.boolean(), false),
        ...linkPaging,
      },
      output: v.object({ total: integer, records: v.array(Rec), cursor: linkCursor }),
    },
    ({ forum }, input) => {
      const page = forum.indexer.links.backlinks({ ...linkQuery(input), dids: input.did })
      return { total: page.total, records: page.records.map(recOf), cursor: page.cursor }
    },
  ),
  read(
    {
      ...LINK_ROUTE,
      path: `${PREFIX}getBacklinksCount`,
      summary: 'How many links a subject has',
      input: subjectAndSource,
      output: Total,
    },
    ({ forum }, input) => ({ total: forum.indexer.links.count(linkQuery(input)).records }),
  ),
  read(
    {
      ...LINK_ROUTE,
      path: `${PREFIX}getBacklinkDids`,
      summary: 'The accounts that link to a subject',
      input: { ...subjectAndSource, ...linkPaging },
      output: DidPage,
    },
    ({ forum }, input) => didPage(forum, linkQuery(input)),
  ),
  read(
    {
      ...LINK_ROUTE,
      path: `${PREFIX}getManyToMany`,
      summary: 'The second links of the records that link to a subject, oldest first',
      costly: true,
      input: { ...secondLink, linkDid: authors },
      output: v.object({
        items: v.array(v.object({ linkRecord: Rec, otherSubject: v.string() })),
        cursor: linkCursor,
      }),
    },
    ({ forum }, input) => {
      const page = forum.indexer.links.manyToMany(manyToManyQuery(input, input.linkDid))
      const items = page.items.map((item) => ({ ...item, linkRecord: recOf(item.linkRecord) }))
      return { items, cursor: page.cursor }
    },
  ),
  read(
    {
      ...LINK_ROUTE,
      path: `${PREFIX}getManyToManyCounts`,
      summary: 'The records that link to a subject, counted by their second link',
      costly: true,
      input: { ...secondLink, did: authors },
      output: v.object({
        counts_by_other_subject: v.array(
          v.object({ subject: v.string(), total: integer, distinct: integer }),
        ),
        cursor: linkCursor,
      }),
    },
    ({ forum }, input) => {
      const page = forum.indexer.links.manyToManyCounts(manyToManyQuery(input, input.did))
      return { counts_by_other_subject: page.counts, cursor: page.cursor }
    },
  ),
]
