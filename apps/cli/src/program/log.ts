import { AsyncLocalStorage } from 'node:async_hooks'
import { styleText } from 'node:util'
import { type Logger, pino } from 'pino'
import { codeOf } from './errors.ts'

/** The id of the request being answered, which goes into every line that it causes. */
export const requestId = new AsyncLocalStorage<string>()

const COLOURS = { debug: 'gray', info: 'cyan', warn: 'yellow', error: 'red' } as const
const MAX_CAUSES = 4

export type LogLevel = keyof typeof COLOURS

interface Line {
  time: string
  level: LogLevel
  msg: string
  err?: { stack?: string }
}

/** Libraries hang whole requests on their errors, tokens included, so only these fields are kept. */
function describeError(error: unknown, depth = 0): object {
  if (!(error instanceof Error)) return { message: typeof error === 'string' ? error : 'unknown' }
  const { name, message, stack, cause } = error
  return {
    type: name,
    code: codeOf(error) || undefined,
    message,
    stack,
    cause: cause && depth < MAX_CAUSES ? describeError(cause, depth + 1) : undefined,
  }
}

function readable(json: string): string {
  const { time, level, msg, err, ...details }: Line = JSON.parse(json)
  const fields = Object.entries(details).map(([name, value]) => ` ${name}=${JSON.stringify(value)}`)
  const clock = styleText('gray', new Date(time).toTimeString().slice(0, 8))
  const line = `${clock} ${styleText(COLOURS[level], level.padEnd(5))} ${msg.replace(/\p{Cc}/gu, ' ')}`
  return `${line}${styleText('gray', fields.join(''))}\n${err?.stack ? `${err.stack}\n` : ''}`
}

/** JSON lines when piped, and readable ones on a terminal. */
export function createLog(
  level: LogLevel,
  output: { isTTY?: boolean; write(text: string): unknown } = process.stdout,
): Logger {
  return pino(
    {
      level,
      base: null,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: (error) => describeError(error) },
      mixin: () => ({ requestId: requestId.getStore() }),
    },
    { write: (json) => output.write(output.isTTY ? readable(json) : json) },
  )
}
