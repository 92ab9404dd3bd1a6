import { randomBytes } from 'node:crypto'
import { type AppTable, bound, type Params, statement } from '@atbb/db'
import { ForumError } from '../core/errors.ts'
import type { Forum } from '../core/forum.ts'
import { requiredLine } from '../core/input.ts'
import { actAs } from '../members/authority.ts'
import { ensureCan, type Viewer } from '../members/viewer.ts'

export const APP_LIMITS = { apps: 200, name: 60, redirectUris: 10, redirectUri: 500 } as const

export interface App extends Omit<AppTable, 'redirectUris'> {
  redirectUris: string[]
}

export interface AppInput {
  name: string
  /** Where members are sent back to, apart by spaces or lines. */
  redirectUris: string
}

const insertApp = statement((q, $: Params<AppTable>) =>
  q.insertInto('app').values(bound($, ['clientId', 'name', 'redirectUris', 'createdAt'])),
)

const selectApps = statement((q) => q.selectFrom('app').selectAll().orderBy('createdAt'))

const selectApp = statement((q, $: Params<{ clientId: string }>) =>
  q.selectFrom('app').selectAll().where('clientId', '=', $('clientId')),
)

const deleteApp = statement((q, $: Params<{ clientId: string }>) =>
  q.deleteFrom('app').where('clientId', '=', $('clientId')),
)

const deleteArtifacts = statement((q, $: Params<{ clientId: string }>) =>
  q.deleteFrom('appArtifact').where('clientId', '=', $('clientId')),
)

function toApp(row: AppTable): App {
  return { ...row, redirectUris: JSON.parse(row.redirectUris) }
}

function faultInUri(text: string): string | undefined {
  const url = URL.parse(text)
  if (!url || !/^https?:$/.test(url.protocol))
    return 'must be a whole address, starting with https://'
  if (url.protocol === 'http:' && !['localhost', '127.0.0.1'].includes(url.hostname))
    return 'must use https, unless it is on localhost or 127.0.0.1'
  // The host goes into the consent page's security policy.
  if (!/^[a-z0-9.-]+$/.test(url.hostname)) return 'must name one host, without wildcards'
  if (url.username || url.password || text.includes('#')) return 'cannot have a user name or a #'
  return undefined
}

function readRedirectUris(typed: string): string[] {
  const uris = [...new Set(typed.split(/\s+/).filter(Boolean))]
  if (uris.length < 1 || uris.length > APP_LIMITS.redirectUris)
    throw new ForumError(
      'invalid',
      `An app needs from 1 to ${APP_LIMITS.redirectUris} redirect URIs.`,
    )
  for (const uri of uris) {
    const fault = faultInUri(requiredLine(uri, 'A redirect URI', APP_LIMITS.redirectUri))
    if (fault) throw new ForumError('invalid', `The redirect URI ${uri} ${fault}.`)
  }
  // A browser reports its own address in the normal form, which the typed one may not be.
  return [...new Set(uris.flatMap((uri) => [uri, new URL(uri).href]))]
}

function named(apps: App[], wanted: string): App | undefined {
  const text = wanted.trim().toLowerCase()
  return apps.find(({ clientId, name }) => clientId === text || name.toLowerCase() === text)
}

export function findApp(forum: Forum, clientId: string): App | undefined {
  const row = forum.db.get(selectApp, { clientId })
  return row && toApp(row)
}

export function listApps(forum: Forum, viewer: Viewer): App[] {
  ensureCan(viewer, 'manageMembers')
  return forum.db.all(selectApps).map(toApp)
}

/** Lets an app ask members for their consent. It has no secret, since it runs in their browsers. */
export function registerApp(forum: Forum, viewer: Viewer, input: AppInput): App {
  return actAs(forum, viewer, 'manageMembers', (actor) => {
    const app = {
      clientId: `client_${randomBytes(12).toString('hex')}`,
      name: requiredLine(input.name, "The app's name", APP_LIMITS.name),
      redirectUris: readRedirectUris(input.redirectUris),
      createdAt: forum.now(),
    }
    const apps = listApps(forum, actor)
    if (named(apps, app.name))
      throw new ForumError('invalid', `There is already an app called ${app.name}.`)
    if (apps.length >= APP_LIMITS.apps)
      throw new ForumError('invalid', `A forum can have ${APP_LIMITS.apps} apps. Remove one first.`)
    forum.db.run(insertApp, { ...app, redirectUris: JSON.stringify(app.redirectUris) })
    return app
  })
}

/** Takes a client ID or a name. Every token of the app stops working. */
export function removeApp(forum: Forum, viewer: Viewer, input: { app: string }): App {
  return actAs(forum, viewer, 'manageMembers', (actor) => {
    const app = named(listApps(forum, actor), input.app)
    if (!app) throw new ForumError('notFound', 'No app has that client ID or name.')
    forum.db.run(deleteArtifacts, { clientId: app.clientId })
    forum.db.run(deleteApp, { clientId: app.clientId })
    return app
  })
}
