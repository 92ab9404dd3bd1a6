/** A browser app that an admin has registered. */
export interface AppTable {
  clientId: string
  name: string
  /** A JSON array. */
  redirectUris: string
  createdAt: number
}

/** What the authorization server keeps: requests, grants, codes, tokens, and proofs already seen. */
export interface AppArtifactTable {
  kind: string
  /** The id of a code or a token is the secret itself, so only its hash is stored. */
  idHash: string
  clientId: string | null
  /** The member. For a request, whoever allowed it. */
  did: string | null
  grantId: string | null
  /** JSON. */
  payload: string
  expiresAt: number
  /** When it was exchanged or, for a request, answered. */
  usedAt: number | null
}

export interface AppTables {
  app: AppTable
  appArtifact: AppArtifactTable
}
