import { networkOf } from '../home/account.ts'
import { messageOf } from '../program/errors.ts'
import { envPath } from '../settings/env-file.ts'
import { readLexiconFolder } from '../settings/lexicon-folder.ts'
import { loadSettings, type Settings } from '../settings/settings.ts'
import { type Finding, ok } from './finding.ts'
import { checkModel } from './model.ts'
import { checkIdentity, checkSignIn, checkStream } from './network.ts'
import { checkPublicUrl } from './public-url.ts'
import { checkBackups, checkDatabase, checkPrivate } from './storage.ts'

export type Report = (subject: string, findings: Iterable<Finding>) => void

type Check = () => Iterable<Finding> | Promise<Iterable<Finding>>

/** The errors of settings and files say for themselves what to do. */
function faultOf(error: unknown): Finding[] {
  return [{ level: 'fault', text: messageOf(error) }]
}

function checkSettings({ dir, extraLexiconsDir }: Settings): Finding[] {
  if (extraLexiconsDir) readLexiconFolder(extraLexiconsDir)
  return [ok('All are valid.'), ...checkPrivate(envPath(dir))]
}

/** Checks a home, and changes nothing in it. One check's failure does not stop the next. */
export async function examine(dir: string, report: Report): Promise<void> {
  async function run(subject: string, check: Check): Promise<void> {
    try {
      report(subject, [...(await check())])
    } catch (error) {
      report(subject, faultOf(error))
    }
  }

  let settings: Settings
  try {
    settings = loadSettings(dir)
  } catch (error) {
    return report('Settings', faultOf(error))
  }
  await run('Settings', () => checkSettings(settings))
  const network = networkOf(settings)
  const { did, finding } = await checkSignIn(settings, network)
  report('Sign-in', [finding])
  await run('Identity', () => checkIdentity(network, did ?? settings.handle))
  await run('Stream', () => checkStream(settings, network))
  await run('Public URL', () => checkPublicUrl(settings, did))
  await run('Database', () => checkDatabase(settings, did))
  await run('Backups', () => checkBackups(settings))
  await run('Model', () => checkModel(settings))
}
