declare module 'oidc-provider/lib/helpers/challenge.js' {
  /** Derives the provider's DPoP nonces from its secret and the time. */
  export default class ServerChallenge {
    constructor(secret: Buffer, purpose: 'DPoP')
    nextChallenge(): string
  }
}
