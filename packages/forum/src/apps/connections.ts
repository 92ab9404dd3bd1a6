import { type Params, statement } from '@atbb/db'
import { sql } from 'kysely'
import type { Forum } from '../core/forum.ts'

export interface ConnectedApp {
  clientId: string
  name: string
  /** When it last got a token. */
  activeAt: number
}

const selectConnected = statement(
  (_, $: Params<{ did: string; now: number }>) => sql<ConnectedApp>`
    select app.clientId, app.name, max(payload ->> 'iat') * 1000 as activeAt
    from appArtifact cross join app on app.clientId = appArtifact.clientId
    where did = ${$('did')} and kind = 'RefreshToken' and +expiresAt > ${$('now')}
    group by app.name order by app.name`,
)

const deleteConnection = statement(
  (_, $: Params<{ did: string; clientId: string }>) =>
    sql`delete from appArtifact where did = ${$('did')} and +clientId = ${$('clientId')}`,
)

/** The apps that can act for an account. */
export function connectedApps(forum: Forum, { did }: { did: string }): ConnectedApp[] {
  return forum.db.all(selectConnected, { did, now: forum.now() })
}

/** Signs the account out of an app, on every device. */
export function revokeApp(forum: Forum, { did }: { did: string }, clientId: string): void {
  forum.db.run(deleteConnection, { did, clientId })
}
