import { hash, randomUUID } from 'node:crypto'
import { mkdirSync, readdirSync, rmSync, statSync } from 'node:fs'
import { readFile, rename, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { LRUCache } from 'lru-cache'

export type Bytes = Uint8Array<ArrayBuffer>

/** Drops what was used longest ago once it is full. */
export interface ImageCache {
  get(key: string): Promise<Bytes | undefined>
  set(key: string, bytes: Bytes): Promise<void>
}

const MAX_DISK_BYTES = 512 * 1024 * 1024
const MAX_MEMORY_BYTES = 16 * 1024 * 1024
/** A file takes up a block however small it is. */
const BLOCK_BYTES = 4096

export function memoryCache(): ImageCache {
  const images = new LRUCache<string, Bytes>({ maxSize: MAX_MEMORY_BYTES })
  return {
    get: async (key) => images.get(key),
    async set(key, bytes) {
      images.set(key, bytes, { size: bytes.length })
    },
  }
}

export function diskCache(folder: string, maxBytes = MAX_DISK_BYTES): ImageCache {
  const files = new LRUCache<string, true>({
    maxSize: maxBytes,
    noDisposeOnSet: true,
    dispose: (_, name) => rmSync(join(folder, name), { force: true }),
  })
  const note = (name: string, size: number): void => {
    files.set(name, true, { size: Math.min(maxBytes, Math.max(size, BLOCK_BYTES)) })
  }
  mkdirSync(folder, { recursive: true })
  const found = readdirSync(folder).flatMap((name) => {
    const stats = statSync(join(folder, name), { throwIfNoEntry: false })
    return stats?.isFile() ? { name, size: stats.size, at: stats.mtimeMs } : []
  })
  for (const { name, size } of found.sort((a, b) => a.at - b.at)) note(name, size)

  return {
    async get(key) {
      // The folder has the last word: another process may have added the file, or removed it.
      const name = hash('sha256', key)
      const bytes = await readFile(join(folder, name)).catch(() => undefined)
      if (bytes && !files.get(name)) note(name, bytes.length)
      return bytes
    },
    async set(key, bytes) {
      const name = hash('sha256', key)
      const partial = join(folder, randomUUID())
      mkdirSync(folder, { recursive: true })
      await writeFile(partial, bytes)
      await rename(partial, join(folder, name))
      note(name, bytes.length)
    },
  }
}
