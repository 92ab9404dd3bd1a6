import { type Database, type Params, statement } from '@atbb/db'

export interface Identity {
  did: string
  /** Verified both ways; null when it is not valid. */
  handle: string | null
  pdsUrl: string | null
}

export interface Profile {
  displayName: string | null
  avatarCid: string | null
}

const releaseHandle = statement((q, $: Params<Identity>) =>
  q
    .updateTable('account')
    .set({ handle: null })
    .where('handle', '=', $('handle'))
    .where('did', '!=', $('did'))
    .returning('id'),
)

const updateIdentity = statement((q, $: Params<Identity>) =>
  q
    .updateTable('account')
    .set({ handle: $('handle'), pdsUrl: $('pdsUrl') })
    .where('did', '=', $('did')),
)

const updateProfile = statement((q, $: Params<Profile & { did: string }>) =>
  q
    .updateTable('account')
    .set({ displayName: $('displayName'), avatarCid: $('avatarCid') })
    .where('did', '=', $('did')),
)

const select = statement((q, $: Params<{ did: string }>) =>
  q.selectFrom('account').select(['did', 'handle', 'pdsUrl']).where('did', '=', $('did')),
)

export function readIdentity(db: Database, did: string): Identity | undefined {
  return db.get(select, { did })
}

/** Returns the id of the account that held the handle until now, if another one did. */
export function writeIdentity(db: Database, identity: Identity): number | undefined {
  const handle = identity.handle?.toLowerCase() ?? null
  const values = { ...identity, handle: handle === 'handle.invalid' ? null : handle }
  const formerHolder = db.get(releaseHandle, values)
  db.run(updateIdentity, values)
  return formerHolder?.id
}

export function writeProfile(db: Database, did: string, profile: Profile): void {
  db.run(updateProfile, { did, ...profile })
}
