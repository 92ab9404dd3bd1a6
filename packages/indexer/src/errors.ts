const STORAGE_FAULT = /^SQLITE_(FULL|BUSY|LOCKED|IOERR|READONLY|CORRUPT|NOMEM|CANTOPEN|NOTADB)/

/** Says in plain words what is wrong with the database, if that is what the error is about. */
export function storageFault(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined
  const kind = 'code' in error ? STORAGE_FAULT.exec(String(error.code))?.[1] : undefined
  if (kind === undefined) return storageFault(error.cause)
  if (kind === 'FULL') return 'The disk that holds the database is full'
  if (kind === 'BUSY' || kind === 'LOCKED') return 'The database is locked by another process'
  return `The database cannot be written (${error.message})`
}
