import {
  classifyError,
  createNetwork,
  ForumAgent,
  isOutage,
  type Network,
  type SecretStore,
} from '@atbb/atproto'
import type { Log } from '@atbb/forum'
import { CliError } from '../program/errors.ts'
import { envPath } from '../settings/env-file.ts'
import type { PartialSettings, Settings } from '../settings/settings.ts'

export function networkOf({ plcUrl, pdsUrl, streamUrls, blueskyUrl }: PartialSettings): Network {
  const trustedUrls = blueskyUrl ? [...streamUrls, blueskyUrl] : streamUrls
  return createNetwork({ plcUrl, pdsUrl, trustedUrls })
}

export function agentOf(
  { handle, password, did, pdsUrl }: Settings,
  parts: { network: Network; store: SecretStore; log?: Log },
): ForumAgent {
  const { network, store, log } = parts
  return new ForumAgent({
    network,
    store,
    handle,
    password,
    did,
    pdsUrl,
    onStatus({ state, message }) {
      if (state === 'failed') log?.error({}, `${message} Correct .env and restart.`)
      if (state === 'retrying') log?.warn({}, `${message} The forum's own writes wait for it.`)
    },
  })
}

export function signInStep(error: unknown, { dir }: Settings): string {
  const { kind } = classifyError(error)
  if (kind === 'rateLimited') return 'The PDS limits sign-ins. Wait a few minutes, then try again.'
  if (isOutage(error)) return 'Check that the server is up and that PDS_URL and PLC_URL are right.'
  if (kind === 'inactive') return "Reactivate the forum's account at its PDS."
  const where = `in ${envPath(dir)} or the environment`
  return kind === 'auth'
    ? `Correct FORUM_HANDLE or FORUM_PASSWORD ${where}. A password with spaces needs quotes.`
    : `Check FORUM_HANDLE, FORUM_DID and PDS_URL ${where}.`
}

/** Signs in as the forum's account and gives its DID, or says what to correct. */
export async function signIn(agent: ForumAgent, settings: Settings): Promise<string> {
  try {
    return (await agent.signIn()).did
  } catch (cause) {
    throw new CliError(`${classifyError(cause).message}\n${signInStep(cause, settings)}`, { cause })
  }
}
