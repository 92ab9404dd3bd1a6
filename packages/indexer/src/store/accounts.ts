import { type Database, type Params, statement } from '@atbb/db'
import type { Uris } from './uris.ts'

/** What `apply` needs to know of an account. */
export interface Account {
  id: number
  did: string
  active: number
  status: string | null
  tracked: number
  statusAt: number | null
  purgedAt: number | null
  readAt: number | null
  storedRecords: number
  storedBytes: number
}

export type AccountState = Pick<
  Account,
  'active' | 'status' | 'tracked' | 'statusAt' | 'purgedAt' | 'readAt'
>

const NEW_ACCOUNT: Omit<Account, 'id' | 'did'> = {
  active: 1,
  status: null,
  tracked: 0,
  statusAt: null,
  purgedAt: null,
  readAt: null,
  storedRecords: 0,
  storedBytes: 0,
}

const select = statement((q, $: Params<{ did: string }>) =>
  q
    .selectFrom('account')
    .select(['id', 'did', 'active', 'status', 'tracked', 'statusAt', 'purgedAt', 'readAt'])
    .select(['storedRecords', 'storedBytes'])
    .where('did', '=', $('did')),
)

const insert = statement((q, $: Params<{ id: number; did: string }>) =>
  q.insertInto('account').values({ id: $('id'), did: $('did') }),
)

const updateState = statement((q, $: Params<Account>) =>
  q
    .updateTable('account')
    .set({
      active: $('active'),
      status: $('status'),
      tracked: $('tracked'),
      statusAt: $('statusAt'),
      purgedAt: $('purgedAt'),
      readAt: $('readAt'),
    })
    .where('id', '=', $('id')),
)

const updateUsage = statement((q, $: Params<Account>) =>
  q
    .updateTable('account')
    .set({ storedRecords: $('storedRecords'), storedBytes: $('storedBytes') })
    .where('id', '=', $('id')),
)

export function readAccount(db: Database, did: string): Account | undefined {
  return db.get(select, { did })
}

/** The accounts that one batch has met. */
export class Accounts {
  readonly #db: Database
  readonly #uris: Uris
  readonly #byDid = new Map<string, Account | null>()
  readonly #charged = new Set<Account>()

  constructor(db: Database, uris: Uris) {
    this.#db = db
    this.#uris = uris
  }

  find(did: string): Account | undefined {
    let account = this.#byDid.get(did)
    if (account === undefined) {
      account = readAccount(this.#db, did) ?? null
      this.#byDid.set(did, account)
    }
    return account ?? undefined
  }

  ensure(did: string): Account {
    const known = this.find(did)
    if (known) return known
    const account = { id: this.#uris.pin(did), did, ...NEW_ACCOUNT }
    this.#db.run(insert, account)
    this.#byDid.set(did, account)
    return account
  }

  update(account: Account, state: Partial<AccountState>): void {
    this.#db.run(updateState, Object.assign(account, state))
  }

  /** Counts rows and bytes against the account's cap. Both may be negative. */
  charge(account: Account, records: number, bytes: number): void {
    account.storedRecords += records
    account.storedBytes += bytes
    this.#charged.add(account)
  }

  flush(): void {
    for (const account of this.#charged) this.#db.run(updateUsage, account)
  }
}
