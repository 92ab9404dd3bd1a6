import { LANGUAGE_NAMES } from '../render/highlight.ts'

type Generator = (length: number) => string

function repeat(unit: string, length: number): string {
  return unit.repeat(Math.floor(length / unit.length))
}

function repeated(unit: string): Generator {
  return (length) => repeat(unit, length)
}

function nested(open: string, close: string): Generator {
  return (length) => {
    const depth = Math.floor((length - 1) / (open.length + close.length))
    return `${open.repeat(depth)}a${close.repeat(depth)}`
  }
}

function fenced(language: string, unit: string): Generator {
  return (length) =>
    `\`\`\`${language}\n${repeat(unit, length / 2)}\n\`\`\`\n`.repeat(2).slice(0, length)
}

/** Markdown that makes parsers slow. Each gives at most `length` characters. */
export const pathologicalInputs: Record<string, Generator> = {
  'unclosed emphasis': repeated('*a _b '),
  'nested emphasis': nested('*a **a ', ' a** a*'),
  'unclosed spoilers': repeated('||a '),
  'nested spoilers': nested('||a ', ' a||'),
  'open brackets': repeated('['),
  'nested brackets': nested('[', ']'),
  'nested images': nested('![', '](/a)'),
  'unclosed links': repeated('[a](<b'),
  'unclosed titles': repeated('[a](/b "'),
  'unclosed parentheses': repeated('[a](b'),
  'repeated reference': (length) =>
    `[a]: /${repeat('b', length / 2 - 8)}\n\n${repeat('[a]', length / 2)}`,
  'reference definitions': repeated('[a]: /b\n'),
  backticks: (length) =>
    Array.from({ length: Math.sqrt(2 * length) }, (_, run) => `a${'`'.repeat(run)}`)
      .join('')
      .slice(0, length),
  'nested quotes': repeated('>'),
  'lazy quotes': repeated(`${'>'.repeat(19)}a\nb\n`),
  'nested lists': repeated('- '),
  'spoiler blocks': repeated('::: spoiler\n'),
  'padded table': (length) =>
    `${repeat('|a', length / 8)}\n${repeat('|-', length / 8)}\n${repeat('a\n', length * 0.75 - 2)}`,
  'many tables': repeated(`${'|a'.repeat(99)}\n${'|-'.repeat(99)}\n${'a\n'.repeat(99)}\n`),
  autolinks: repeated('http://a.bc/ '),
  'run-on schemes': repeated('http://'),
  'run-on www': repeated('www.'),
  'e-mail addresses': repeated('a@b.c-'),
  mentions: repeated('@a.bc '),
  entities: repeated('&#'),
  spaces: (length) => `a${repeat(' ', length - 3)}\nb`,
  ...Object.fromEntries(
    LANGUAGE_NAMES.flatMap((language) => [
      [`${language}: words`, fenced(language, `${'a '.repeat(150)}\n`)],
      [`${language}: one word`, fenced(language, `${'a'.repeat(300)}\n`)],
      [`${language}: openers`, fenced(language, 'a(<a {["/*\n')],
      [`${language}: types`, fenced(language, 'a<b> c::d\n')],
      [`${language}: brackets`, fenced(language, 'a(<[\n')],
    ]),
  ),
}
