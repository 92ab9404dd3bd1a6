// The examples of embeddings, importer and indexer run in those packages' own tests.
import { createTopic } from '@atbb/forum/posts'
import { startLiveForum } from '@atbb/forum/testing'
import { expect, onTestFinished, test } from 'vitest'
import { readmeExample, runReadmeExample, SELF_CONTAINED } from './support/readme.ts'

test.each(SELF_CONTAINED)('the example of %s prints what its README shows', async (library) => {
  const { printed, read } = readmeExample(library)
  expect(read(await runReadmeExample(library))).toEqual(read(printed))
})

test('the examples of atproto and forum work on a real PDS', async () => {
  const live = await startLiveForum()
  onTestFinished(() => live.close())
  const alice = await live.addMember('alice')
  await createTopic(live.forum, alice.actor(), { board: 'general', title: 'Rye', text: '' })
  const { plcUrl: PLC_URL, pdsUrl: PDS_URL } = live.devnet
  const { handle: HANDLE, password: PASSWORD } = live.forumAccount
  const env = { PLC_URL, PDS_URL, HANDLE, PASSWORD }
  expect(await runReadmeExample('atproto', { env })).toBe(`${HANDLE} wrote: Hello\n`)
  expect(await runReadmeExample('forum', { env })).toBe('Rye (0 replies)\n')
})
