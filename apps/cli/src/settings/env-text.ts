import { CliError } from '../program/errors.ts'

// Not dotenv or `util.parseEnv`: they cut a password at `#`, and pass over a line that is wrong.

export interface EnvEntry {
  name: string
  value: string
  /** From 1. */
  line: number
}

const ASSIGNMENT = /^(?:(?:export|set)\s+|\$env:)?([a-z_][\w.-]*)\s*=(.*)$/is
const PLAIN = /^[\w@%+:,./-]*$/
const CONTROL = /[\p{Cc}\p{Cs}]/u

const QUOTINGS: { pattern: RegExp; read(inside: string): string }[] = [
  { pattern: /^'(.*?)'\s*(?:#.*)?$/s, read: (inside) => inside },
  {
    pattern: /^"((?:\\.|[^\\])*?)"\s*(?:#.*)?$/s,
    read: (inside) => inside.replace(/\\([\\"$`])/g, '$1'),
  },
  {
    pattern: /^\$'([^']*)'\s*(?:#.*)?$/s,
    read: (inside) =>
      inside.replace(/\\u([0-9a-f]{4})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16))),
  },
  // Word processors curl the quotes as they are typed.
  { pattern: /^[“‘](.*?)[”’]\s*(?:#.*)?$/s, read: (inside) => inside },
]

function linesOf(text: string): string[] {
  const lines = text.split(/\r*\n|\r/)
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines
}

function nameOn(line: string): string | undefined {
  return ASSIGNMENT.exec(line.trim())?.[1]?.toUpperCase()
}

/** Undefined for a quote that is never closed. A `#` starts a comment only after a space. */
function readValue(written: string): string | undefined {
  const trimmed = written.trim()
  for (const { pattern, read } of QUOTINGS) {
    const inside = pattern.exec(trimmed)?.[1]
    if (inside !== undefined) return read(inside)
  }
  return /^['"]/.test(trimmed) ? undefined : written.replace(/\s#.*/s, '').trim()
}

/** Quotes a value so that it reads back the same, here and in a shell. */
function writeValue(value: string): string {
  if (PLAIN.test(value)) return value
  if (CONTROL.test(value)) {
    const hex = (unit: string): string => unit.charCodeAt(0).toString(16).padStart(4, '0')
    return `$'${value.replace(/[\p{Cc}\p{Cs}'\\]/gu, (unit) => `\\u${hex(unit)}`)}'`
  }
  return value.includes("'") ? `"${value.replace(/[\\"$`]/g, '\\$&')}"` : `'${value}'`
}

/** Messages give the line's number and never its text, which may be a password. */
export function parseEnv(text: string, path: string): EnvEntry[] {
  return linesOf(text).flatMap((untrimmed, index) => {
    const content = untrimmed.trim()
    if (content === '' || content.startsWith('#')) return []
    const line = index + 1
    const name = nameOn(content)
    if (name === undefined) {
      throw new CliError(
        `Line ${line} of ${path} is not a setting. Write it as NAME=value, or start it with # to make it a comment.`,
      )
    }
    const value = readValue(content.slice(content.indexOf('=') + 1))
    if (value === undefined) {
      throw new CliError(
        `Line ${line} of ${path} opens a quote for ${name} and does not end with it. Close it, or if it belongs to the value, put the other kind of quote around the whole.`,
      )
    }
    return [{ name, value, line }]
  })
}

/** Sets these values, each where it already stands or else at the end, and keeps every other line. */
export function withValues(text: string, values: Record<string, string>): string {
  const lines = linesOf(text)
  for (const [name, value] of Object.entries(values)) {
    const assignment = `${name}=${writeValue(value)}`
    const at = lines.findLastIndex((line) => nameOn(line) === name)
    const line = lines[at]
    if (line === undefined) lines.push(assignment)
    else if (readValue(line.slice(line.indexOf('=') + 1)) !== value) {
      lines[at] = /^\s*export\s/.test(line) ? `export ${assignment}` : assignment
    }
  }
  const ending = text.includes('\r\n') ? '\r\n' : '\n'
  return lines.map((line) => line + ending).join('')
}
