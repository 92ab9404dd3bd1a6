type LogMethod = (details: object, message: string) => void

/** The part of a pino logger that the forum uses. */
export interface Log {
  debug: LogMethod
  info: LogMethod
  warn: LogMethod
  error: LogMethod
}

function nothing(): void {}

export const SILENT: Log = { debug: nothing, info: nothing, warn: nothing, error: nothing }
