import { bound, itemsOf, type Params, statement, type Tables } from '@atbb/db'
import { sql } from 'kysely'

type Row = Omit<Tables['vector'], 'seq'>
type After = { spaceId: number; after: number; limit: number }

export const insertSpace = statement((q, $: Params<{ model: string; dimensions: number }>) =>
  q
    .insertInto('vectorSpace')
    .orIgnore()
    .values(bound($, ['model', 'dimensions'])),
)

export const selectSpaceOf = statement((q, $: Params<{ model: string }>) =>
  q.selectFrom('vectorSpace').select('id').where('model', '=', $('model')),
)

export const selectSpace = statement((q, $: Params<{ id: number }>) =>
  q.selectFrom('vectorSpace').select(['added', 'projection']).where('id', '=', $('id')),
)

export const selectCentre = statement((q, $: Params<{ id: number }>) =>
  q
    .selectFrom('vectorSpace')
    .select(['dimensions', 'added', 'centre', 'centredAt'])
    .where('id', '=', $('id')),
)

export const countAdded = statement((q, $: Params<{ id: number; count: number }>) =>
  q
    .updateTable('vectorSpace')
    .set({ added: sql`added + ${$('count')}` })
    .where('id', '=', $('id')),
)

export const updateCentre = statement((q, $: Params<{ id: number; centre: Uint8Array }>) =>
  q
    .updateTable('vectorSpace')
    .set({ centre: $('centre'), centredAt: sql`added` })
    .where('id', '=', $('id')),
)

export const insertVector = statement((q, $: Params<Row>) =>
  q
    .insertInto('vector')
    .values(bound($, ['itemId', 'spaceId', 'version', 'relabelled', 'chunks', 'clustering'])),
)

export const replaceCode = statement((q, $: Params<Tables['vectorCode']>) =>
  q.replaceInto('vectorCode').values(bound($, ['seq', 'spaceId', 'entries'])),
)

export const deleteCodes = statement((q, $: Params<{ ids: string }>) =>
  q.deleteFrom('vectorCode').where(
    'seq',
    'in',
    q
      .selectFrom('vector')
      .select('seq')
      .where('itemId', 'in', itemsOf<number>($('ids'))),
  ),
)

export const deleteVectors = statement((q, $: Params<{ ids: string }>) =>
  q.deleteFrom('vector').where('itemId', 'in', itemsOf<number>($('ids'))),
)

export const selectByItem = statement((q, $: Params<{ ids: string }>) =>
  q
    .selectFrom('vector')
    .innerJoin('vectorCode', 'vectorCode.seq', 'vector.seq')
    .selectAll('vector')
    .select('entries')
    .where('itemId', 'in', itemsOf<number>($('ids'))),
)

export const selectInSpace = statement((q, $: Params<{ spaceId: number; ids: string }>) =>
  q
    .selectFrom('vector')
    .select(['seq', 'itemId', 'chunks', 'clustering'])
    .where('itemId', 'in', itemsOf<number>($('ids')))
    .where('spaceId', '=', $('spaceId')),
)

export const selectBySeq = statement((q, $: Params<{ seqs: string }>) =>
  q
    .selectFrom('vector')
    .select(['seq', 'itemId', 'chunks'])
    .where('seq', 'in', itemsOf<number>($('seqs'))),
)

export const selectWholeSpace = statement((q, $: Params<{ spaceId: number }>) =>
  q
    .selectFrom('vectorCode')
    .crossJoin('vector')
    .select(['vector.seq', 'chunks', 'entries'])
    .whereRef('vector.seq', '=', 'vectorCode.seq')
    .where('vectorCode.spaceId', '=', $('spaceId')),
)

export const selectAddedAfter = statement((q, $: Params<After>) =>
  q
    .selectFrom('vector')
    .select(['seq', 'itemId', 'chunks', 'clustering'])
    .where('seq', '>', $('after'))
    .where('spaceId', '=', $('spaceId'))
    .where('relabelled', '=', 0)
    .orderBy('seq')
    .limit($('limit')),
)

export const selectLastSeq = statement((q) =>
  q.selectFrom('vectorCode').select(sql<number | null>`max(seq)`.as('seq')),
)

// One blob for thousands of rows: a buffer for each would take longer than all the rest of a load.
export const selectCodesAfter = statement((q, $: Params<After>) =>
  q
    .selectFrom(
      q
        .selectFrom('vectorCode')
        .selectAll()
        .where('seq', '>', $('after'))
        .orderBy('seq')
        .limit($('limit'))
        .as('slice'),
    )
    .select([
      sql<number | null>`max(seq)`.as('last'),
      sql<Uint8Array | null>`cast(group_concat(entries, '') filter (where spaceId = ${$('spaceId')}) as blob)`.as(
        'entries',
      ),
    ]),
)

export const setProjection = statement((q, $: Params<{ id: number; projection: Uint8Array }>) =>
  q
    .updateTable('vectorSpace')
    .set({ projection: $('projection') })
    .where('id', '=', $('id'))
    .where('projection', 'is', null),
)
