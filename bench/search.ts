import { existsSync } from 'node:fs'
import type { Forum } from '@atbb/forum'
import { backlogBench } from './search-backlog.ts'
import { DATA, openRemembering, readTravel } from './search-corpora.ts'
import { duplicatesBench, subjectsBench } from './search-quality.ts'
import { scaleBench } from './search-scale.ts'
import { recallBench } from './search-vectors.ts'

function vectorsIn(forum: Forum): Float32Array[] {
  const stored = forum.embeddings.requireModel().index.addedAfter(0, Number.MAX_SAFE_INTEGER)
  return stored.map(({ document }) => document)
}

/** Quality on real questions, then speed on the largest of the generated forums. */
export async function searchBench(sizes: number[] = [1_000_000]): Promise<void> {
  if (!existsSync(DATA)) {
    console.log(
      '\nSearch is skipped: set ATBB_TEST_DATA to the folder that docs/search.md describes.',
    )
    return
  }
  const travel = readTravel()
  await duplicatesBench(travel)
  const beer = await subjectsBench()
  const embedder = await openRemembering()
  const titles = await embedder.embed([...travel.titles.values()], 'document')
  await recallBench(embedder, { 'Travel titles': titles, 'Beer posts': vectorsIn(beer) })
  await beer.stop()
  await scaleBench(Math.max(...sizes), embedder, titles)
  embedder.close()
  await backlogBench()
}
