import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { DEFAULT_MODEL, defaultCacheDir, openEmbedder } from '@atbb/embeddings'
import { messageOf } from '../program/errors.ts'
import { embeddingOptions } from '../settings/embeddings.ts'
import type { Settings } from '../settings/settings.ts'
import { type Finding, fault, ok, warning } from './finding.ts'

const HUB_NAME = /^\w[\w.-]*\/[\w.-]+$/
const TIMEOUT_MS = 60_000

/** Has the model embed a word. A downloaded one is opened by its folder, so nothing is fetched. */
export async function checkModel(settings: Settings): Promise<Finding[]> {
  const options = embeddingOptions(settings)
  if (!options) return [ok('Off: search goes by keywords.')]
  const { source: named = DEFAULT_MODEL } = options
  const isDownload = HUB_NAME.test(named)
  const source = isDownload ? join(defaultCacheDir(), named) : named
  if (isDownload && !existsSync(source)) {
    const fix = '"atbb serve" fetches it from huggingface.co. Until then, search goes by keywords.'
    return [warning(`${named} has not been downloaded.`, fix)]
  }
  try {
    const embedder = await openEmbedder({
      ...options,
      source,
      signal: AbortSignal.timeout(TIMEOUT_MS),
    })
    embedder.close()
    return [ok(`${embedder.model} answers with ${embedder.dimensions} dimensions.`)]
  } catch (error) {
    const fix = isDownload
      ? `Delete ${source}, and "atbb serve" fetches it again.`
      : 'Correct EMBEDDINGS, EMBEDDINGS_MODEL or EMBEDDINGS_API_KEY, or set EMBEDDINGS=off.'
    return [fault(messageOf(error), fix)]
  }
}
