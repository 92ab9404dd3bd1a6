import { Subprocess } from '../workers/subprocess.ts'
import type { Layout } from './layout.ts'

/** Laying out takes time and memory by the square of this. */
export const MAX_CLUSTERED = 2000
const IDLE_MS = 30_000

export interface Cluster {
  /** Positions in the layout. The first is the medoid: the most typical of them. */
  members: number[]
  /** The words that tell it from the other clusters, the most telling first. */
  topics: string[]
}

/** Clusters vectors and reads texts, in child processes that live only while there is work. */
export class Analyser {
  readonly #layouts = new Subprocess({ idleMs: IDLE_MS })
  // Apart, so that quick work never waits for a layout.
  readonly #quick = new Subprocess({ idleMs: IDLE_MS })

  /** Puts each unit vector in a group, and with `plot` on a plane. Seeded, so it repeats. */
  async layOut(vectors: Float32Array[], { plot = false } = {}): Promise<Layout> {
    if (vectors.length > MAX_CLUSTERED) {
      throw new RangeError(`At most ${MAX_CLUSTERED} vectors can be clustered at once`)
    }
    return vectors.length === 0 ? [] : this.#layouts.call('layOut', { vectors, plot })
  }

  /** The groups of a layout, or of a part of one, largest first. `texts` has one for each place. */
  async describe(layout: Layout, texts: readonly string[]): Promise<Cluster[]> {
    const central = [...layout.entries()].sort(([, a], [, b]) => b.centrality - a.centrality)
    const groups = [...Map.groupBy(central, ([, { group }]) => group).values()]
      .map((places) => places.map(([index]) => index))
      .sort((a, b) => b.length - a.length)
    const input = groups.map((members) => members.map((index) => texts[index] ?? ''))
    const labels = groups.length === 0 ? [] : await this.#quick.call('label', input)
    return groups.map((members, index) => ({ members, topics: labels[index] ?? [] }))
  }

  /** An ISO 639-1 code for each text, or an empty string where there is no telling. */
  async detectLanguages(texts: string[]): Promise<string[]> {
    return texts.length === 0 ? [] : this.#quick.call('detectLanguages', texts)
  }

  /** Orthogonal unit vectors along which a sample keeps the most of its inner products. */
  principalAxes(sample: Float32Array[], count: number): Promise<Float32Array[]> {
    return this.#quick.call('principalAxes', { sample, count })
  }

  close(): void {
    this.#layouts.close()
    this.#quick.close()
  }
}
