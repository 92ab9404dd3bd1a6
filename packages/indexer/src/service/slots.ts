/** Lets a set number of tasks run at once under each key, in the order in which they came. */
export class Slots {
  readonly #size: number
  readonly #keys = new Map<string, { running: number; waiting: (() => void)[] }>()

  constructor(size: number) {
    this.#size = size
  }

  async use<Result>(key: string, task: () => Promise<Result>): Promise<Result> {
    const slot = this.#keys.get(key) ?? { running: 0, waiting: [] }
    this.#keys.set(key, slot)
    if (slot.running < this.#size) slot.running++
    else await new Promise<void>((resolve) => slot.waiting.push(resolve))
    try {
      return await task()
    } finally {
      const next = slot.waiting.shift()
      if (next) next()
      else if (--slot.running === 0) this.#keys.delete(key)
    }
  }
}
