import type { Forum } from '@atbb/forum'
import {
  type Artifact,
  deleteArtifact,
  findApp,
  findArtifact,
  isFreshProof,
  KINDS,
  putArtifact,
  revokeGrant,
  useArtifact,
} from '@atbb/forum/apps'
import { type Adapter, type AdapterPayload, errors } from 'oidc-provider'

const MAX_PAYLOAD_LENGTH = 8192

async function nothing(): Promise<undefined> {}

/** For the provider's sessions. The site's sign-in is the only one, so each request asks anew. */
const FORGETFUL: Adapter = {
  upsert: nothing,
  find: nothing,
  findByUid: nothing,
  findByUserCode: nothing,
  consume: nothing,
  destroy: nothing,
  revokeByGrantId: nothing,
}

function clients(forum: Forum): Adapter {
  return {
    ...FORGETFUL,
    async find(clientId) {
      const app = findApp(forum, clientId)
      return app && { client_id: clientId, client_name: app.name, redirect_uris: app.redirectUris }
    },
  }
}

/** The provider looks before it writes, and another process may have written in between. */
function proofs(forum: Forum): Adapter {
  return {
    ...FORGETFUL,
    async upsert(id, _, seconds = 0) {
      if (!isFreshProof(forum, id, seconds))
        throw new errors.InvalidDpopProof('The DPoP proof was used before.')
    },
  }
}

/** What the consent page noted, in the provider's terms. */
function answerIn({ did, usedAt }: Artifact): AdapterPayload {
  if (usedAt === null) return {}
  const refusal = { error: 'access_denied', error_description: 'The member did not allow it.' }
  return { result: did ? { login: { accountId: did, remember: false }, consent: {} } : refusal }
}

function artifacts(forum: Forum, kind: string): Adapter {
  return {
    ...FORGETFUL,
    // `jti` repeats the id, which is the secret.
    async upsert(id, { jti: _, ...payload }, seconds = 0) {
      if (JSON.stringify(payload).length > MAX_PAYLOAD_LENGTH)
        throw new errors.InvalidRequest(
          `The request is longer than ${MAX_PAYLOAD_LENGTH} characters.`,
        )
      const clientId = payload.clientId ?? payload.params?.client_id?.toString()
      const grantId = kind === KINDS.grant ? id : payload.grantId
      putArtifact(forum, { kind, id, clientId, did: payload.accountId, grantId, payload, seconds })
    },
    async find(id) {
      const found = findArtifact(forum, kind, id)
      if (!found) return undefined
      const state =
        kind === KINDS.request ? answerIn(found) : { consumed: found.usedAt ?? undefined }
      return { ...found.payload, ...state, jti: id }
    },
    async consume(id) {
      if (!useArtifact(forum, kind, id)) throw new errors.InvalidGrant('it was used a moment ago')
    },
    destroy: async (id) => deleteArtifact(forum, kind, id),
    revokeByGrantId: async (grantId) => revokeGrant(forum, grantId),
  }
}

/** Keeps all that the provider knows in the database, which every process of the forum shares. */
export function adapterFor(forum: Forum, kind: string): Adapter {
  if (kind === 'Session') return FORGETFUL
  if (kind === 'Client') return clients(forum)
  return kind === KINDS.proof ? proofs(forum) : artifacts(forum, kind)
}
