import { expect, test } from 'vitest'
import { OfflineSite } from '../testing/offline-site.ts'

const site = new OfflineSite()
const ann = site.addMember('ann')
const olive = site.addMember('olive', 'owner')
site.topic(ann, 'Rye 🍞')

const downloaded = async (as) => JSON.parse(await site.text('/settings/data/download', as))

test('only someone signed in downloads their data, as a file that no cache keeps', async () => {
  expect((await site.get('/settings/data/download')).headers.get('location')).toContain('/login')
  expect(await site.text('/settings/data', ann)).toContain('href="/settings/data/download"')
  const response = await site.get('/settings/data/download', { as: ann })
  expect(response.headers.get('content-disposition')).toContain('attachment')
  expect(response.headers.get('cache-control')).toBe('private, no-store')
  expect((await response.json()).records).toMatchObject([{ value: { title: 'Rye 🍞' } }])
})

test('a leaving that is refused erases nothing, and keeps the choice', async () => {
  await site.post('/settings', { theme: 'dark' }, { as: olive })
  const response = await site.post('/leave', { records: 'on' }, { as: olive })
  expect(response.status).toBe(403)
  expect(await response.text()).toMatch(/no Owner.*value="on" checked/s)
  expect((await site.post('/leave', {}, { as: olive })).status).toBe(403)
  expect((await downloaded(olive)).preferences).toHaveLength(1)
})

test('a member leaves, and can still erase what gathers afterwards', async () => {
  for (const offer of ['Leave the forum?', 'Erase your data?']) {
    await site.post('/settings', { theme: 'dark' }, { as: ann })
    expect(await site.text('/leave', ann)).toContain(offer)
    expect((await site.post('/leave', {}, { as: ann })).status).toBe(303)
    expect(await downloaded(ann)).toMatchObject({ memberships: [], preferences: [] })
  }
})
