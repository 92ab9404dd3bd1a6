import type { Forum } from '@atbb/forum'
import { loadViewer } from '@atbb/forum/members'
import { withForum } from '../home/with-forum.ts'
import { initForum } from '../init/init-forum.ts'
import type { Settings } from '../settings/settings.ts'
import { demoEnvironment, readState, updateState } from './demo-home.ts'
import { admitCast } from './people.ts'
import type { DemoManifest, DemoNetwork, DemoOptions } from './run-demo.ts'
import { writeSample } from './write-sample.ts'

/** Runs `init`, admits the cast and adds the sample. Each part may have been done before. */
export async function prepareForum(
  network: DemoNetwork,
  { dir, port, empty }: DemoOptions,
  describe: (forum: Forum) => DemoManifest,
): Promise<{ settings: Settings; manifest: DemoManifest }> {
  const { devnet, forumAccount, cast } = network
  console.log('Setting the forum up…')
  const settings = await initForum({
    dir,
    environment: demoEnvironment(devnet, forumAccount, port),
    name: 'The Commons',
    description: 'A sample forum for trying atBB. Its members and their discussions are made up.',
    owner: cast.olive.did,
  })
  const manifest = await withForum(settings, async (forum) => {
    const isFirstStart = !loadViewer(forum, cast.mod.did).isMember
    forum.db.transaction(() => admitCast(forum, cast, isFirstStart))
    const { sampleAt = forum.now(), sampleWritten } = readState(dir)
    if (!empty && !sampleWritten) {
      console.log('Writing the sample discussions…')
      updateState(dir, { sampleAt })
      await writeSample(forum, network, sampleAt)
      updateState(dir, { sampleWritten: true })
    }
    return describe(forum)
  })
  return { settings, manifest }
}
