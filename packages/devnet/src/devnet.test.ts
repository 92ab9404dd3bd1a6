import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { freePort, startDevnet } from './index.ts'

const note = { collection: 'com.example.note', rkey: 'one' }

test('accounts and records survive restarts, even on another port', async () => {
  const dir = mkdtempSync(join(tmpdir(), 'devnet-test-'))
  let devnet = await startDevnet({ dir })
  onTestFinished(async () => {
    await devnet.close()
    rmSync(dir, { recursive: true })
  })
  const { pdsUrl, plcUrl } = devnet
  const alice = await devnet.createAccount('alice')
  const agent = await devnet.signIn(alice)
  await agent.com.atproto.repo.createRecord({ repo: alice.did, ...note, record: { text: 'kept' } })

  await expect(startDevnet({ pdsPort: Number(new URL(pdsUrl).port) })).rejects.toThrow(/in use/)

  await devnet.close()
  devnet = await startDevnet({ dir })
  expect(devnet).toMatchObject({ pdsUrl, plcUrl })
  expect(await devnet.createAccount('alice')).toEqual(alice)

  const pdsPort = await freePort()
  await devnet.close()
  devnet = await startDevnet({ dir, pdsPort })
  const document = await (await fetch(`${devnet.plcUrl}/${alice.did}`)).json()
  expect(document.service[0].serviceEndpoint).toBe(`http://localhost:${pdsPort}`)
  const again = await devnet.signIn(alice)
  const { data } = await again.com.atproto.repo.getRecord({ repo: alice.did, ...note })
  expect(data.value.text).toBe('kept')

  const socket = new WebSocket(`${devnet.streamUrl}?cursor=0`)
  const event = await new Promise((resolve) => socket.addEventListener('message', resolve))
  expect(event.data.size).toBeGreaterThan(0)
  // Stopping must not wait for a subscriber to leave.
  await devnet.stopPds()
  await expect(fetch(devnet.pdsUrl)).rejects.toThrow()
})
