import { join } from 'node:path'
import { isOutage, type Network } from '@atbb/atproto'
import { type Database, KeyValueStore } from '@atbb/db'
import { Forum, type ForumOptions } from '@atbb/forum'
import { CliError } from '../program/errors.ts'
import { readLexiconFolder } from '../settings/lexicon-folder.ts'
import type { Settings } from '../settings/settings.ts'
import { agentOf, networkOf, signIn } from './account.ts'
import { openHomeDatabase } from './database.ts'

const DID_KEY = 'home.did'
const HANDLE_KEY = 'home.handle'

/** The account that a database belongs to, once it has been used. */
export function ownerOf(db: Database): { did: string; handle: string | undefined } | undefined {
  const store = new KeyValueStore(db)
  const did = store.get(DID_KEY)
  return did ? { did, handle: store.get(HANDLE_KEY) } : undefined
}

/** The database remembers whose it is, so that the forum opens while its PDS is down. */
async function forumDid(
  settings: Settings,
  network: Network,
  store: KeyValueStore,
): Promise<string> {
  const kept = store.get(DID_KEY)
  function ensureSame(did: string): string {
    if (kept === undefined || kept === did) return did
    throw new CliError(
      `${settings.databasePath} belongs to another forum, ${store.get(HANDLE_KEY)} (${kept}), but the settings name ${did}. Correct FORUM_HANDLE and FORUM_DID, or give this forum its own --dir or DATABASE_URL.`,
    )
  }

  if (settings.did) ensureSame(settings.did)
  if (kept && store.get(HANDLE_KEY) === settings.handle) return kept
  let did: string
  try {
    did = await signIn(agentOf(settings, { network, store }), settings)
  } catch (error) {
    if (settings.did === kept && kept && isOutage(error)) return kept
    throw error
  }
  store.set(DID_KEY, ensureSame(did))
  store.set(HANDLE_KEY, settings.handle)
  return did
}

/** The forum of a home, not yet started. Only a new database or a new handle needs the network. */
export async function openForum(
  settings: Settings,
  { log, embeddings }: Pick<ForumOptions, 'log' | 'embeddings'> = {},
): Promise<Forum> {
  const { extraLexiconsDir, streamUrls } = settings
  const extraLexicons = extraLexiconsDir ? readLexiconFolder(extraLexiconsDir) : undefined
  const db = openHomeDatabase(settings)
  try {
    const network = networkOf(settings)
    const store = new KeyValueStore(db)
    const did = await forumDid(settings, network, store)
    return new Forum({
      db,
      did,
      network,
      agent: agentOf({ ...settings, did }, { network, store, log }),
      publicUrl: settings.publicUrl,
      streamUrl: streamUrls.join(',') || undefined,
      extraCollections: settings.extraCollections,
      extraLexicons,
      rateLimits: settings.rateLimits,
      cdnSeconds: settings.cdnSeconds,
      cacheDir: join(settings.dir, 'cache'),
      blueskyUrl: settings.blueskyUrl,
      embeddings,
      log,
    })
  } catch (error) {
    db.close()
    throw error
  }
}

export async function closeForum(forum: Forum): Promise<void> {
  try {
    await forum.stop()
  } finally {
    forum.db.close()
  }
}

export function notSetUp({ handle }: Settings): CliError {
  return new CliError(`The account ${handle} holds no forum yet. Run "atbb init" first.`)
}
