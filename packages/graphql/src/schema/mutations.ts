import { nextTid, parseRecordUri, recordUri } from '@atbb/atproto'
import { GraphQLNonNull, GraphQLObjectType } from 'graphql'
import { refuse } from '../errors.ts'
import type { Report, Writer } from '../options.ts'
import { type Row, readWritten } from '../store/rows.ts'
import { BLOB_FIELDS, plainEnum, REQUIRED_INT, REQUIRED_TEXT, TEXT } from './common-types.ts'
import type { Context, Fields } from './context.ts'
import { type InputTypes, objectJson } from './input-types.ts'
import type { Listing } from './listing.ts'

interface WriteArguments {
  rkey?: string | null
  input?: unknown
}

const DELETE_RESULT = new GraphQLObjectType({ name: 'DeleteResult', fields: { uri: TEXT } })

const UPLOAD = new GraphQLObjectType({ name: 'BlobUploadResponse', fields: BLOB_FIELDS })

const REASON = plainEnum('ReportReasonType', [
  'SPAM',
  'VIOLATION',
  'MISLEADING',
  'SEXUAL',
  'RUDE',
  'OTHER',
])

const REPORT = new GraphQLObjectType({
  name: 'Report',
  fields: { id: REQUIRED_INT, status: REQUIRED_TEXT, createdAt: REQUIRED_TEXT },
})

function writerOf(context: Context): Writer {
  return context.signedIn().writer ?? refuse('FORBIDDEN', 'This credential can only read here.')
}

function uriOf(context: Context, collection: string, rkey: string): string {
  const uri = recordUri(context.signedIn().did, collection, rkey)
  if (parseRecordUri(uri)?.rkey === rkey) return uri
  return refuse('BAD_USER_INPUT', 'That is not a valid record key.')
}

function decodeBase64(data: string): Uint8Array {
  const text = data.replace(/^data:[^,]*;base64,/, '').replace(/\s+/g, '')
  if (/[^\w+/=-]/.test(text) || !text) refuse('BAD_USER_INPUT', '"data" must be a file in base64.')
  return Buffer.from(text, 'base64')
}

export function recordMutations(
  { collection, node }: Listing,
  inputs: InputTypes,
): Fields<unknown> {
  const { nsid, name, shape, literalKey } = collection
  const input = { type: new GraphQLNonNull(inputs.typeOf(shape)) }

  async function put(
    action: 'create' | 'update',
    args: WriteArguments,
    context: Context,
  ): Promise<Row | undefined> {
    const rkey = args.rkey ?? literalKey ?? nextTid()
    const uri = uriOf(context, nsid, rkey)
    const record = { $type: nsid, ...objectJson(shape, args.input) }
    await writerOf(context).put({ action, collection: nsid, rkey, record })
    return readWritten(context.meter, uri)
  }

  return {
    [`create${name}`]: {
      type: node,
      args: { input, rkey: TEXT },
      resolve: (_, args, context) => put('create', args, context),
    },
    [`update${name}`]: {
      type: node,
      description: 'Replaces the whole record.',
      args: { rkey: REQUIRED_TEXT, input },
      resolve: (_, args, context) => put('update', args, context),
    },
    [`delete${name}`]: {
      type: DELETE_RESULT,
      args: { rkey: REQUIRED_TEXT },
      async resolve(_, { rkey }: { rkey: string }, context) {
        const uri = uriOf(context, nsid, rkey)
        await writerOf(context).delete({ collection: nsid, rkey })
        return { uri }
      },
    },
  }
}

export const COMMON_MUTATIONS: Fields<unknown> = {
  uploadBlob: {
    type: new GraphQLNonNull(UPLOAD),
    args: { data: { ...REQUIRED_TEXT, description: 'In base64.' }, mimeType: REQUIRED_TEXT },
    resolve: (_, { data, mimeType }: { data: string; mimeType: string }, context) =>
      writerOf(context).uploadBlob(decodeBase64(data), mimeType),
  },
  createReport: {
    type: new GraphQLNonNull(REPORT),
    args: {
      subjectUri: REQUIRED_TEXT,
      reasonType: { type: new GraphQLNonNull(REASON) },
      reason: TEXT,
    },
    resolve: (_, report: Report, context) =>
      writerOf(context).report({ ...report, reason: report.reason ?? undefined }),
  },
}
