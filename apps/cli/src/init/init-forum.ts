import { mkdirSync } from 'node:fs'
import type { Identity } from '@atbb/atproto'
import { COLLECTIONS, type Forum } from '@atbb/forum'
import { type SetupStep, setUpForum } from '@atbb/forum/structure'
import { closeForum } from '../home/open-forum.ts'
import { bulleted, CliError, messageOf } from '../program/errors.ts'
import { envPath, updateEnvFile } from '../settings/env-file.ts'
import { missingCredentials, readSettings, type Settings } from '../settings/settings.ts'
import type { Environment, SettingName } from '../settings/sources.ts'
import { askAndSignIn, openSignedIn, type Prompts, type SignedIn } from './credentials.ts'

export interface InitRequest {
  dir: string
  environment: Environment
  name: string | undefined
  description: string | undefined
  /** A handle or a DID. */
  owner: string | undefined
  /** Absent without a terminal. */
  prompts?: Prompts | undefined
  report?: ((message: string) => void) | undefined
}

/** What `init` found the forum with, later commands need too. */
const SAVED_FROM_ENVIRONMENT: SettingName[] = [
  'PDS_URL',
  'PLC_URL',
  'STREAM_URL',
  'DATABASE_URL',
  'PUBLIC_URL',
  'PORT',
]

function describeStep({ kind, name, written }: SetupStep, owner: Identity | undefined): string {
  if (kind !== 'owner') return `${written ? 'Created' : 'Found'} the ${kind} ${name}`
  const shown = owner?.handle ?? name
  return written ? `Made ${shown} an owner` : `Found the owner ${shown}`
}

function missingFlags(lacks: { name: boolean; owner: boolean }): string[] {
  return [
    ...(lacks.name ? ["--forum-name: the forum's name"] : []),
    ...(lacks.owner ? ['--owner: the handle or DID of the person who runs it'] : []),
  ]
}

function cannotAsk(missing: string[]): CliError {
  return new CliError(
    `${bulleted('There is no terminal to ask on, and these are missing:', missing)}\nSettings go in .env or the environment, and flags after "atbb init".`,
  )
}

async function signInForInit(request: InitRequest): Promise<SignedIn> {
  const given = readSettings(request.dir, request.environment)
  const { handle, password } = given
  if (handle && password) return openSignedIn({ ...given, handle, password })
  if (request.prompts) return askAndSignIn(given, request.prompts)
  const flags = missingFlags({ name: !request.name, owner: !request.owner })
  throw cannotAsk([...missingCredentials(given), ...flags.map((flag) => `${flag}, if it is new`)])
}

/** The owner is the first on the roster, so an empty one means that `init` never got that far. */
async function hasRoster({ agent }: Forum): Promise<boolean> {
  for await (const _ of agent.listRecords(COLLECTIONS.membership)) return true
  return false
}

async function findOwner({ network }: Forum, typed: string): Promise<Identity> {
  try {
    return await network.resolveIdentity(typed)
  } catch (cause) {
    throw new CliError(`Cannot find the owner: ${messageOf(cause)}\nCheck --owner.`, { cause })
  }
}

function saveSettings({ forum, settings }: SignedIn, environment: Environment): void {
  const values: Record<string, string> = {
    FORUM_HANDLE: settings.handle,
    FORUM_PASSWORD: settings.password,
    FORUM_DID: forum.did,
  }
  for (const name of SAVED_FROM_ENVIRONMENT) {
    const value = environment[name]?.trim()
    if (value) values[name] = value
  }
  mkdirSync(settings.dir, { recursive: true })
  updateEnvFile(settings.dir, values)
}

async function createRecords(forum: Forum, request: InitRequest): Promise<void> {
  const { prompts, report } = request
  let { name, description, owner: typedOwner } = request
  const isNew = !(await forum.agent.getRecord(COLLECTIONS.forum, 'self'))
  const lacks = { name: isNew && !name, owner: !typedOwner && !(await hasRoster(forum)) }
  if (prompts) {
    if (lacks.name) name = await prompts.askName()
    if (lacks.name) description ??= await prompts.askDescription()
    if (lacks.owner) typedOwner = await prompts.askOwner(forum.network.resolveIdentity)
  } else if (lacks.name || lacks.owner) throw cannotAsk(missingFlags(lacks))

  const owner = typedOwner ? await findOwner(forum, typedOwner) : undefined
  await setUpForum(forum, {
    name: name ?? '',
    description,
    ownerDid: owner?.did,
    onStep(step) {
      const keepsName = step.kind === 'forum' && !isNew && name && name.trim() !== step.name
      const note = keepsName ? ' (it keeps its name; rename it in the admin pages)' : ''
      report?.(describeStep(step, owner) + note)
    },
  })
  // A handle that cannot be looked up now stays queued for `serve`.
  const accounts = owner ? [forum.did, owner.did] : [forum.did]
  await Promise.allSettled(accounts.map((did) => forum.service.refreshIdentity(did)))
}

/** Signs in, saves the settings, and creates whatever the forum's repository lacks. */
export async function initForum(request: InitRequest): Promise<Settings> {
  const signedIn = await signInForInit(request)
  const { forum, settings } = signedIn
  try {
    request.report?.(`Signed in as ${settings.handle} (${forum.did})`)
    saveSettings(signedIn, request.environment)
    request.report?.(`Saved the settings in ${envPath(settings.dir)}`)
    await createRecords(forum, request)
    return { ...settings, did: forum.did }
  } finally {
    await closeForum(forum)
  }
}
