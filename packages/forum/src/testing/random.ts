import { hash } from 'node:crypto'

/** The same seed gives the same choices. */
export class Random {
  #state: number

  constructor(seed: number | string) {
    this.#state = hash('sha256', String(seed), 'buffer').readUInt32BE(0) || 1
  }

  /** From 0 up to, and not including, 1. */
  fraction(): number {
    // Marsaglia's xorshift.
    this.#state ^= this.#state << 13
    this.#state ^= this.#state >>> 17
    this.#state ^= this.#state << 5
    return (this.#state >>> 0) / 2 ** 32
  }

  int(below: number): number {
    return Math.floor(this.fraction() * below)
  }

  chance(probability: number): boolean {
    return this.fraction() < probability
  }

  pick<Item>(items: readonly Item[]): Item {
    const index = this.int(items.length)
    for (const item of items.slice(index, index + 1)) return item
    throw new Error('Nothing to pick from')
  }
}
