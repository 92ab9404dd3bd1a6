import { Stage } from './stage.ts'

export interface Counts {
  boards: number
  topics: number
  replies: number
  /** Rows that are not imported. `warnings` says which. */
  skipped: number
}

export interface ReadProgress {
  /** What is being read, such as `Posts.xml`. */
  step: string
  /** Rows, topics or posts so far in this step. */
  done: number
}

export interface Section {
  /** Unique among all sites; the record's key comes from it. */
  id: string
  name: string
  description?: string | undefined
}

/** What a link on the original site leads to: the first of some posts that exists, or a tag. */
export type LinkTarget = { posts: string[] } | { tag: string }

export interface Content {
  stage: Stage
  category: Section
  boards: Section[]
  /** The names that the site has gone by. */
  hosts: string[]
  targetOf(url: URL): LinkTarget | undefined
}

/** An export that has been read and checked. */
export interface Source {
  /** The original site's address, when it was given or the content shows it. */
  site: string | undefined
  counts: Counts
  warnings: string[]
  /** For `runImport` alone. */
  content: Content
  /** Frees the temporary file. */
  close(): void
}

export interface Reading {
  stage: Stage
  warnings: string[]
  /** Counts a row that is left out, under a plural such as "deleted posts". */
  skip(what: string): void
}

type Found = Omit<Content, 'stage'> & Pick<Source, 'site'>

export async function readSource(read: (reading: Reading) => Promise<Found>): Promise<Source> {
  const stage = new Stage()
  const warnings: string[] = []
  const skipped = new Map<string, number>()
  const skip = (what: string): void => void skipped.set(what, (skipped.get(what) ?? 0) + 1)
  try {
    const { site, ...content } = await read({ stage, warnings, skip })
    if (!site) {
      warnings.push(
        'The export does not show which site it is from. Unless --site URL is given on the first run, posts cannot link to their originals and old URLs cannot redirect.',
      )
    }
    const counts = {
      boards: content.boards.length,
      topics: Number(stage.text('select count(*) from post where rank = 0')),
      replies: Number(stage.text('select count(*) from post where rank > 0')),
      skipped: 0,
    }
    for (const [what, count] of skipped) {
      counts.skipped += count
      warnings.push(`Left out ${what}: ${count}.`)
    }
    return { site, counts, warnings, content: { stage, ...content }, close: () => stage.close() }
  } catch (error) {
    stage.close()
    throw error
  }
}
