export const NOTE = 'com.example.note'
export const LIKE = 'com.example.niceLike'
export const FOLLOW = 'com.example.follow'
export const PROFILE = 'com.example.profile'

const string = { type: 'string' }
const datetime = { type: 'string', format: 'datetime' }
const strongRef = { type: 'ref', ref: 'com.atproto.repo.strongRef' }

function object(properties: object, required: string[] = []): object {
  return { type: 'object', properties, required }
}

function record(id: string, key: string, main: object, defs: object = {}): object {
  return { lexicon: 1, id, defs: { main: { type: 'record', key, record: main }, ...defs } }
}

const note = {
  text: string,
  stars: { type: 'integer' },
  draft: { type: 'boolean' },
  version: string,
  createdAt: datetime,
  dueAt: datetime,
  tags: { type: 'array', items: string },
  quotes: { type: 'string', format: 'at-uri' },
  reply: { type: 'ref', ref: '#replyRef' },
  sources: { type: 'array', items: strongRef },
  embed: { type: 'union', refs: ['#picture', '#webLink'] },
  parts: { type: 'array', items: { type: 'union', refs: ['#picture', '#webLink'] } },
  labels: { type: 'union', refs: ['com.atproto.label.defs#selfLabels'] },
  signature: { type: 'bytes' },
  previous: { type: 'cid-link' },
  extra: { type: 'unknown' },
  elsewhere: { type: 'ref', ref: 'com.example.missing#thing' },
}

export const LEXICONS: object[] = [
  record(NOTE, 'tid', object(note, ['text']), {
    replyRef: object({ root: strongRef, parent: strongRef }, ['root', 'parent']),
    picture: object({ image: { type: 'blob' }, alt: string }),
    webLink: object({ url: string }),
  }),
  record(LIKE, 'tid', object({ subject: strongRef, createdAt: datetime })),
  record(FOLLOW, 'tid', object({ subject: { type: 'string', format: 'did' }, did: string })),
  record(PROFILE, 'literal:self', object({ name: string })),
  record('com.example.unindexed', 'tid', object({ name: string })),
  {
    lexicon: 1,
    id: 'com.atproto.repo.strongRef',
    defs: {
      main: object({ uri: { type: 'string', format: 'at-uri' }, cid: string }, ['uri', 'cid']),
    },
  },
  {
    lexicon: 1,
    id: 'com.atproto.label.defs',
    defs: {
      selfLabels: object({ values: { type: 'array', items: { type: 'ref', ref: '#selfLabel' } } }),
      selfLabel: object({ val: string }),
    },
  },
]
