import { hash } from 'node:crypto'

/** The key of a member's record in the roster. Hashed, since a DID may hold what a key cannot. */
export function membershipKey(did: string): string {
  return hash('sha256', did).slice(0, 32)
}
