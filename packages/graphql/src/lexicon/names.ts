function upperFirst(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1)
}

export function lowerFirst(word: string): string {
  return word.charAt(0).toLowerCase() + word.slice(1)
}

/** `a.b#c` gives `ABC`. */
export function pascalCase(name: string): string {
  return name
    .split(/[^A-Za-z0-9]+/)
    .map(upperFirst)
    .join('')
}

/** `selfLabels` gives `SELF_LABELS`. */
export function constantCase(name: string): string {
  return name.replace(/([a-z0-9])([A-Z])/g, '$1_$2').toUpperCase()
}

/** GraphQL allows fewer names than lexicons do. */
function legalName(name: string): string {
  const legal = name.replace(/\W/g, '_').replace(/^_+/, '_')
  return /^(\d|$|true$|false$|null$)/.test(legal) ? `_${legal}` : legal
}

/** Hands out each name once. Whoever asks later gets it with `_2`, `_3` and so on. */
export class Names {
  readonly #taken: Set<string>

  constructor(reserved: readonly string[] = []) {
    this.#taken = new Set(reserved)
  }

  take(wanted: string): string {
    const legal = legalName(wanted)
    let name = legal
    for (let number = 2; this.#taken.has(name); number++) name = `${legal}_${number}`
    this.#taken.add(name)
    return name
  }
}
