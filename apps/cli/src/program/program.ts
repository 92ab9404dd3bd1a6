import { stripVTControlCharacters } from 'node:util'
import { type CommandDef, type Resolvable, renderUsage, runCommand } from 'citty'
import manifest from '../../package.json' with { type: 'json' }
import { COMMANDS } from '../commands/index.ts'
import { checkArguments } from './arguments.ts'
import { CliError, codeOf, explain } from './errors.ts'
import { suggest } from './suggest.ts'

interface Invocation {
  command: CommandDef
  /** Such as `atbb`, `import`, `discourse`. */
  names: string[]
  words: string[]
}

const ATBB: CommandDef = {
  meta: {
    name: 'atbb',
    version: manifest.version,
    description: 'A bulletin board on the AT Protocol',
  },
  subCommands: COMMANDS,
}

async function resolved<Value extends object>(
  value: Resolvable<Value> | undefined,
): Promise<Value | undefined> {
  return value instanceof Function ? value() : value
}

/** Follows the command's names, and loads no other command. */
async function findCommand(invocation: Invocation): Promise<Invocation> {
  const { command, names, words } = invocation
  const choices = await resolved(command.subCommands)
  const at = words.findIndex((word, index) => !word.startsWith('-') && words[index - 1] !== '--dir')
  const typed = words[at]
  if (!choices || typed === undefined) return invocation
  const name = typed.toLowerCase()
  const chosen = Object.hasOwn(choices, name) ? await resolved(choices[name]) : undefined
  if (!chosen) {
    const hint = suggest(name, Object.keys(choices))
    throw new CliError(`"${names.join(' ')}" has no command "${typed}". ${hint}`)
  }
  return findCommand({ command: chosen, names: [...names, name], words: words.toSpliced(at, 1) })
}

async function usageOf({ command, names }: Invocation): Promise<string> {
  const usage = await renderUsage(command, { meta: { name: names.slice(0, -1).join(' ') } })
  return process.stdout.isTTY ? usage : stripVTControlCharacters(usage)
}

async function dispatch(given: string[]): Promise<void> {
  if (given[0] === '--version' || given[0] === '-v') return console.log(manifest.version)
  // `npm run` needs a `--` before flags, and pnpm hands that habit on to us.
  const typed = given.filter((word, index) => word !== '--' || !given[index + 1]?.startsWith('--'))
  const words = typed[0] === 'help' ? [...typed.slice(1), '--help'] : typed
  const invocation = await findCommand({ command: ATBB, names: ['atbb'], words })
  const { command, names, words: rawArgs } = invocation
  if (words.length === 0 || rawArgs.includes('--help') || rawArgs.includes('-h')) {
    return console.log(await usageOf(invocation))
  }
  const name = names.join(' ')
  if (!command.run) throw new CliError(`"${name}" needs a command.\n\n${await usageOf(invocation)}`)
  checkArguments(name, rawArgs, (await resolved(command.args)) ?? {})
  await runCommand(command, { rawArgs }).catch((error: unknown) => {
    if (codeOf(error) !== 'EARG') throw error
    throw new CliError(`${explain(error)}. See "${name} --help".`)
  })
}

/** Runs a command line, and gives its exit code. */
export async function runProgram(words: string[]): Promise<number> {
  try {
    await dispatch(words)
    return 0
  } catch (error) {
    console.error(`Error: ${explain(error)}`)
    return 1
  }
}
