import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import sharp from 'sharp'
import { describe, expect, onTestFinished, test } from 'vitest'
import { OfflineForum } from '../testing/index.ts'
import { diskCache } from './cache.ts'
import { findUpload, prepareImage, serveImage, stageUpload } from './index.ts'

const cid = 'bafkreibme22gw2h7y2h7tg2fhqotaqjucnbc24deqo72b6mkl2egezxhvy'
const blob = { $type: 'blob', ref: { $link: cid }, mimeType: 'image/png', size: 1 }

const picture = (width, height) =>
  sharp({ create: { width, height, channels: 3, background: 'teal' } })

describe('a picked file', () => {
  test('is turned upright, scaled down and stripped of EXIF', async () => {
    const photo = await picture(3000, 300).withMetadata({ orientation: 6 }).jpeg().toBuffer()
    const { bytes, width, height } = await prepareImage(photo)
    expect([width, height, (await sharp(bytes).metadata()).exif]).toEqual([200, 2000, undefined])
  })

  test.each([
    [
      'is not a JPEG',
      Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'),
    ],
    ['is not a JPEG', Buffer.alloc(0)],
    ['is damaged', Buffer.from('ffd8ff00', 'hex')],
    ['20 MB at most', Buffer.alloc(21 * 2 ** 20)],
  ])('is refused with "%s"', async (reason, bytes) => {
    await expect(prepareImage(bytes)).rejects.toThrow(reason)
  })

  test('waits for its owner alone', async () => {
    const world = new OfflineForum()
    const [alice, bob] = ['alice', 'bob'].map((name) => world.viewer(world.addMember(name)))
    const id = await stageUpload(world.forum, alice, await picture(8, 8).png().toBuffer())
    expect([alice, bob].map((viewer) => findUpload(world.forum, viewer, id)?.width)).toEqual([
      8,
      undefined,
    ])
  })
})

describe('the proxy', () => {
  function setUp(options) {
    const world = new OfflineForum(options)
    const alice = world.addMember('alice')
    function audience(did, reader) {
      try {
        const { isPublic } = serveImage(
          world.forum,
          { preset: 'avatar', did, cid },
          reader && world.viewer(reader),
        )
        return isPublic ? 'everyone' : 'reader'
      } catch (error) {
        return error.kind
      }
    }
    return { world, alice, audience }
  }

  test("serves a post's image only while the post shows it", () => {
    const { world, alice, audience } = setUp()
    const mod = world.addMember('mod', 'moderator')
    expect(audience(alice)).toBe('notFound')
    const topic = world.topic(alice, 'Look', { images: [{ image: blob }] })
    expect([audience(alice), audience(mod)]).toEqual(['everyone', 'notFound'])
    world.act('hide', topic)
    expect([audience(alice), audience(alice, mod)]).toEqual(['notFound', 'reader'])
    world.act('unhide', topic)
    world.edit(topic, { images: [] })
    expect(audience(alice)).toBe('notFound')
    world.edit(topic, { images: [{ image: blob }, { image: blob }] })
    expect(audience(alice)).toBe('everyone')
    world.delete(topic)
    expect(audience(alice, alice)).toBe('notFound')
  })

  test("serves the logo, an active member's avatar, and the blobs of other indexed records", () => {
    const { world, alice, audience } = setUp({ extraCollections: ['com.example.photo'] })
    const bob = world.addMember('bob')
    world.edit(world.ref, { logo: blob })
    world.forum.db.sqlite.prepare('update account set avatarCid = ? where did = ?').run(cid, alice)
    world.write(bob, 'com.example.photo', { album: [{ file: blob }] })
    expect([world.forum.did, alice, bob].map((did) => audience(did))).toEqual([
      'everyone',
      'everyone',
      'everyone',
    ])
    for (const did of [alice, bob]) world.setStatus(did, 'deactivated')
    expect([audience(alice), audience(bob)]).toEqual(['notFound', 'notFound'])
  })
})

test('the cache drops what was used longest ago, and keeps its bound after a restart', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'atbb-images-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const cache = diskCache(folder, 25_000)
  for (const key of ['a', 'b']) await cache.set(key, new Uint8Array(10_000))
  await cache.get('a')
  await cache.set('c', new Uint8Array(10_000))
  expect([(await cache.get('a'))?.length, await cache.get('b')]).toEqual([10_000, undefined])
  await diskCache(folder, 25_000).set('d', new Uint8Array(10_000))
  expect(readdirSync(folder)).toHaveLength(2)
})
