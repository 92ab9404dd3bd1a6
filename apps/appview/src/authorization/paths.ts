/** Where quickslice has them, since its SDK asks for no metadata. */
export const PROVIDER_PATHS = {
  authorization: '/oauth/authorize',
  token: '/oauth/token',
  pushed_authorization_request: '/oauth/par',
  revocation: '/oauth/revoke',
  jwks: '/.well-known/jwks.json',
}

export const METADATA_PATH = '/.well-known/oauth-authorization-server'
