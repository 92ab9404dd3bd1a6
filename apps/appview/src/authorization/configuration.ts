import { generateKeyPairSync, randomBytes } from 'node:crypto'
import type { Forum } from '@atbb/forum'
import { APP_REQUEST_COOKIE, CONSENT_PATH } from '@atbb/forum/apps'
import type { Configuration, Grant, JWK, KoaContextWithOIDC } from 'oidc-provider'
import { adapterFor } from './adapter.ts'
import { PROVIDER_PATHS } from './paths.ts'

export interface Secrets {
  signingKey: JWK
  cookieKey: string
  /** 32 bytes, in hexadecimal. */
  nonceSecret: string
}

/** The one scope: what the member can do as a member. */
export const SCOPE = 'atproto'
const SECRETS_KEY = 'apps.secrets'
const HOUR = 3600
const DAY = 24 * HOUR

const SECONDS = {
  AuthorizationCode: 60,
  AccessToken: HOUR,
  RefreshToken: 30 * DAY,
  Grant: 365 * DAY,
  Interaction: HOUR,
  Session: 60,
}

/** Made once, by whichever process needs them first. */
export function secretsOf({ db, keyValue }: Forum): Secrets {
  return db.transaction(() => {
    const stored = keyValue.get(SECRETS_KEY)
    if (stored) return JSON.parse(stored)
    const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
    const secrets = {
      signingKey: privateKey.export({ format: 'jwk' }),
      cookieKey: randomBytes(32).toString('hex'),
      nonceSecret: randomBytes(32).toString('hex'),
    }
    keyValue.set(SECRETS_KEY, JSON.stringify(secrets))
    return secrets
  })
}

/** Each consent is a grant of its own, so that a stolen token ends one device's sign-in and no more. */
async function grantOfConsent({ oidc }: KoaContextWithOIDC): Promise<Grant | undefined> {
  if (!oidc.result?.consent) return undefined
  const grant = new oidc.provider.Grant({
    accountId: oidc.account?.accountId,
    clientId: oidc.client?.clientId,
  })
  grant.addOIDCScope(SCOPE)
  await grant.save()
  return grant
}

export function configurationFor(forum: Forum, secrets: Secrets): Configuration {
  return {
    adapter: (kind) => adapterFor(forum, kind),
    routes: PROVIDER_PATHS,
    ttl: SECONDS,
    jwks: { keys: [secrets.signingKey] },
    cookies: {
      keys: [secrets.cookieKey],
      names: { interaction: APP_REQUEST_COOKIE, resume: 'atbb-app-resume', session: 'atbb-app' },
      long: { httpOnly: true, sameSite: 'lax', path: PROVIDER_PATHS.authorization },
    },
    clientAuthMethods: ['none'],
    clientDefaults: {
      grant_types: ['authorization_code', 'refresh_token'],
      id_token_signed_response_alg: 'ES256',
      token_endpoint_auth_method: 'none',
    },
    clientBasedCORS: () => true,
    responseTypes: ['code'],
    // Without the second, the provider has no refresh tokens.
    scopes: [SCOPE, 'offline_access'],
    extraParams: {
      // Apps ask for a PDS's scopes, or for none. The reply names the one that they get.
      scope({ oidc: { params } }) {
        if (params) params.scope = SCOPE
      },
    },
    enabledJWA: { dPoPSigningAlgValues: ['ES256'] },
    features: {
      dPoP: { enabled: true, nonceSecret: Buffer.from(secrets.nonceSecret, 'hex') },
      revocation: {
        enabled: true,
        allowedPolicy: (_, { clientId }, token) => token.clientId === clientId,
      },
      devInteractions: { enabled: false },
      resourceIndicators: { enabled: false },
      rpInitiatedLogout: { enabled: false },
      userinfo: { enabled: false },
    },
    interactions: { url: (_, { uid }) => `${CONSENT_PATH}/${uid}` },
    findAccount: (_, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
    loadExistingGrant: grantOfConsent,
    issueRefreshToken: () => true,
    rotateRefreshToken: true,
    expiresWithSession: () => false,
    // Only for what cannot be sent back to the app, such as an address that it has not registered.
    renderError(ctx, { error, error_description }) {
      ctx.type = 'text'
      ctx.body = `This sign-in cannot go on: ${error_description ?? error}.\nGo back to the app and try again, or tell its developer (${error}).\n`
    },
  }
}
