import type { Forum } from '@atbb/forum'
import { count, type Tone } from '../ui/index.ts'

/** The dashboard's line on the model: its tone, its state, and a detail. */
export function modelGauge(forum: Forum): [Tone, string, string] {
  const { state, pending, model = '', progress, error } = forum.embeddings.status()
  if (state === 'off') return ['info', 'Keywords only', 'EMBEDDINGS is off']
  if (state === 'unavailable')
    return ['error', 'Keywords only', `The model is unavailable: ${error}`]
  if (state === 'loading') {
    const step =
      progress === undefined ? 'Loading the model' : `Downloading, ${Math.round(progress * 100)}%`
    return ['warning', step, 'Keywords serve meanwhile']
  }
  return [
    'success',
    'By meaning',
    pending > 0 ? `${count(pending, 'post')} still to embed, with ${model}` : model,
  ]
}
