/** Counts votes for names. */
export class Tally {
  readonly #votes = new Map<string, number>()

  add(name: string): void {
    this.#votes.set(name, (this.#votes.get(name) ?? 0) + 1)
  }

  /** The most frequent first. */
  ranked(): string[] {
    return [...this.#votes].sort(([, a], [, b]) => b - a).map(([name]) => name)
  }
}
