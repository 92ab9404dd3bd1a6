export const INVALID_HANDLE = 'handle.invalid'

export interface AuthorView {
  did: string
  /** `handle.invalid` while it is unknown or does not verify. */
  handle: string
  displayName: string | undefined
  avatarCid: string | undefined
  /** The path of their profile. */
  href: string
}

export interface AccountColumns {
  did: string
  handle: string | null
  displayName: string | null
  avatarCid: string | null
}

export function authorView({ did, handle, displayName, avatarCid }: AccountColumns): AuthorView {
  return {
    did,
    handle: handle ?? INVALID_HANDLE,
    displayName: displayName || undefined,
    avatarCid: avatarCid ?? undefined,
    href: `/u/${handle ?? did.replaceAll('%', '%25')}`,
  }
}
