import { classifyError, fetchRecord, MemorySecretStore, type Network } from '@atbb/atproto'
import { COLLECTIONS } from '@atbb/forum'
import { probeStreams } from '@atbb/indexer'
import { agentOf, signInStep } from '../home/account.ts'
import type { Settings } from '../settings/settings.ts'
import { type Finding, fault, ok, warning } from './finding.ts'

/** Signs in afresh: a kept sign-in would hide a password that has been revoked since. */
export async function checkSignIn(
  settings: Settings,
  network: Network,
): Promise<{ did: string | undefined; finding: Finding }> {
  try {
    const agent = agentOf(settings, { network, store: new MemorySecretStore() })
    const { did, handle } = await agent.signIn()
    return { did, finding: ok(`Signed in as ${handle}.`) }
  } catch (error) {
    const finding = fault(classifyError(error).message, signInStep(error, settings))
    return { did: settings.did, finding }
  }
}

export async function checkIdentity(network: Network, name: string): Promise<Finding[]> {
  try {
    const { did, handle, pdsUrl } = await network.resolveIdentity(name)
    const findings = [
      handle
        ? ok(`${handle} is ${did}, at ${pdsUrl}.`)
        : warning(
            `No handle points back to ${did}, so it shows as handle.invalid.`,
            `Give the handle's domain the TXT record _atproto with the value did=${did}.`,
          ),
    ]
    if (!(await fetchRecord(network, { did, collection: COLLECTIONS.forum, rkey: 'self' }))) {
      findings.push(fault('The account holds no forum yet.', 'Run "atbb init".'))
    }
    return findings
  } catch (error) {
    const fix =
      "Check FORUM_HANDLE and PLC_URL, and that the directory and the account's PDS are up."
    return [fault(classifyError(error).message, fix)]
  }
}

export async function checkStream({ streamUrls }: Settings, network: Network): Promise<Finding[]> {
  const probes = await probeStreams(network, streamUrls.join(','))
  if (probes.length === 0)
    return [fault('A local network has no default stream.', 'Set STREAM_URL.')]
  // The others stand in for one that is down.
  const failed = probes.some(({ error }) => error === undefined) ? warning : fault
  const fix = 'Check STREAM_URL, and that this machine may open WebSockets to it.'
  return probes.map(({ source, error }) =>
    error === undefined ? ok(`${source} answers.`) : failed(`${source}: ${error}`, fix),
  )
}
