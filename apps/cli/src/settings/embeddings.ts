import { existsSync } from 'node:fs'
import type { EmbeddingOptions } from '@atbb/forum/search'
import type { Settings } from './settings.ts'
import { readPath, readSwitch } from './values.ts'

/** The model that the settings ask for, or none. A folder's path starts from the forum's home. */
export function embeddingOptions(settings: Settings): EmbeddingOptions | undefined {
  const { embeddings = 'on', embeddingsModel, embeddingsApiKey, dir } = settings
  const switched = readSwitch(embeddings)
  if (switched !== undefined) return switched ? {} : undefined
  const folder = readPath(embeddings, dir)
  const source = folder && existsSync(folder) ? folder : embeddings
  return { source, remoteModel: embeddingsModel, apiKey: embeddingsApiKey }
}
