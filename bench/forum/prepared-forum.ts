import { buildForum, openBenchForum } from './build-forum.ts'
import { cookiesOf, type Read, readsOf, type Sample, sampleOf } from './reads.ts'

export interface PreparedForum {
  dir: string
  sample: Sample
  reads: Read[]
  cookies: string[]
}

/** A built forum, with what to ask it for and members to ask as, none of whom has read anything. */
export function prepareForum(posts: number): PreparedForum {
  const { dir } = buildForum(posts)
  const forum = openBenchForum(dir)
  forum.db.sqlite.exec('delete from readMarker; delete from signIn')
  const sample = sampleOf(forum)
  const prepared = {
    dir,
    sample,
    reads: readsOf(forum, sample),
    cookies: cookiesOf(forum, sample.members),
  }
  forum.db.close()
  return prepared
}
