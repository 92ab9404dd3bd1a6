import type { Forum } from '@atbb/forum'
import type { LinkCount } from '@atbb/indexer'
import { accepts } from 'hono/accepts'
import * as v from 'valibot'
import { Content } from '../http/endpoint.ts'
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
  Total,
  target,
} from './shapes.ts'

const source = {
  target,
  collection: text('The NSID of the linking records.'),
  path: text('Where the link stands in them, with a leading dot: `.subject.uri`.'),
}

type BySource<Value> = { links: Record<string, Record<string, Value>> }

function bySource<Value>(value: v.GenericSchema<Value>): v.GenericSchema<BySource<Value>> {
  return v.object({ links: v.record(v.string(), v.record(v.string(), value)) })
}

function mapValues<From, To>(
  record: Record<string, From>,
  map: (value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]))
}

function allLinks<Value>(
  forum: Forum,
  linked: string,
  present: (count: LinkCount) => Value,
): BySource<Value> {
  return { links: mapValues(forum.indexer.links.all(linked), (paths) => mapValues(paths, present)) }
}

export const legacyLinkRoutes: Route[] = [
  read(
    {
      ...LINK_ROUTE,
      path: '/links',
      summary: 'The records that link to a target, newest first',
      input: {
        ...source,
        did: authors,
        from_dids: v.optional(text('The same, separated by commas. Not together with `did`.')),
        ...linkPaging,
      },
      output: v.object({ total: integer, linking_records: v.array(Rec), cursor: linkCursor }),
    },
    ({ forum }, { did, from_dids, ...query }) => {
      if (did && from_dids) refuse('invalid', 'Give "did" or "from_dids", not both.')
      const dids = did ?? from_dids?.match(/[^\s,]+/g) ?? undefined
      const { total, records, cursor } = forum.indexer.links.backlinks({ ...query, dids })
      return { total, linking_records: records.map(recOf), cursor }
    },
  ),
  read(
    {
      ...LINK_ROUTE,
      path: '/links/distinct-dids',
      summary: 'The accounts that link to a target',
      input: { ...source, ...linkPaging },
      output: DidPage,
    },
    ({ forum }, query) => didPage(forum, query),
  ),
  read(
    {
      ...LINK_ROUTE,
      path: '/links/count',
      summary: 'How many links a target has',
      description: 'With `Accept: text/plain`, the bare number.',
      input: source,
      output: Total,
    },
    ({ forum, c }, query) => {
      const total = forum.indexer.links.count(query).records
      const supports = ['application/json', 'text/plain']
      const type = accepts(c, { header: 'Accept', supports, default: 'application/json' })
      const vary = { vary: 'Accept' }
      return type === 'text/plain'
        ? Content.text(String(total), vary)
        : Content.json({ total }, vary)
    },
  ),
  read(
    {
      ...LINK_ROUTE,
      path: '/links/count/distinct-dids',
      summary: 'How many accounts link to a target',
      input: source,
      output: Total,
    },
    ({ forum }, query) => ({ total: forum.indexer.links.count(query).distinctDids }),
  ),
  read(
    {
      ...LINK_ROUTE,
      path: '/links/all',
      summary: 'Links and accounts, for every collection and path that links to a target',
      input: { target },
      output: bySource(v.object({ records: integer, distinct_dids: integer })),
    },
    ({ forum }, query) =>
      allLinks(forum, query.target, ({ records, distinctDids }) => ({
        records,
        distinct_dids: distinctDids,
      })),
  ),
  read(
    {
      ...LINK_ROUTE,
      path: '/links/all/count',
      summary: 'Links, for every collection and path that links to a target',
      input: { target },
      output: bySource(integer),
    },
    ({ forum }, query) => allLinks(forum, query.target, ({ records }) => records),
  ),
]
