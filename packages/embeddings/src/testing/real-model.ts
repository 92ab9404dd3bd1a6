import { openEmbedder } from '../models/embedder.ts'

/** Whether tests can use the default model. Under `CI=true`, not having it is a failure. */
export async function modelIsAtHand(): Promise<boolean> {
  try {
    const embedder = await openEmbedder()
    embedder.close()
    return true
  } catch (error) {
    if (process.env.CI === 'true') throw error
    console.warn(`Skipping the tests that need the embedding model. ${error}`)
    return false
  }
}
