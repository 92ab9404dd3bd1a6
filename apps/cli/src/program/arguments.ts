import type { ArgsDef } from 'citty'
import { CliError } from './errors.ts'
import { suggest } from './suggest.ts'

/** Every command takes it. */
export const DIR_ARG = {
  dir: {
    type: 'string',
    description: "The forum's home, which holds .env and the database",
    default: '.',
  },
} as const satisfies ArgsDef

function flagsOf(definitions: ArgsDef): Map<string, 'value' | 'switch'> {
  const flags = new Map<string, 'value' | 'switch'>()
  for (const [name, { type, default: byDefault }] of Object.entries(definitions)) {
    if (type === 'positional') continue
    flags.set(`--${name}`, type === 'boolean' ? 'switch' : 'value')
    if (byDefault === true) flags.set(`--no-${name}`, 'switch')
  }
  return flags
}

/** citty passes over what it does not know, so that a misspelt `--dry-run` would write for real. */
export function checkArguments(command: string, words: string[], definitions: ArgsDef): void {
  const flags = flagsOf(definitions)
  const rest = [...words]
  const positionals: string[] = []
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === '--') positionals.push(...rest.splice(0))
    else if (!word.startsWith('-')) positionals.push(word)
    else {
      const [flag = word, attached] = word.split(/=(.*)/s)
      const kind = flags.get(flag)
      if (!kind) {
        throw new CliError(`"${command}" has no flag ${flag}. ${suggest(flag, [...flags.keys()])}`)
      }
      if (kind === 'value' && attached === undefined && /^--/.test(rest.shift() ?? '--')) {
        throw new CliError(`${flag} needs a value. See "${command} --help".`)
      }
    }
  }
  const taken = Object.values(definitions).filter(({ type }) => type === 'positional').length
  const extra = positionals[taken]
  if (extra !== undefined) {
    throw new CliError(
      `"${command}" did not expect "${extra}". Put quotes around a value with spaces, or see "${command} --help".`,
    )
  }
}
