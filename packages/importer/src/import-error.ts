import { DecodeError } from '@atbb/markup'

/** A fault in what is being imported. Its message names the place, and is fit to show. */
export class ImportError extends Error {
  override readonly name = 'ImportError'
}

/** Names the file in an error that came from reading it. */
export function readFailure(path: string, cause: unknown): unknown {
  if (cause instanceof DecodeError) {
    return new ImportError(`${path}, ${cause.message.replace('Line', 'line')}`, { cause })
  }
  if (!(cause instanceof Error && 'syscall' in cause && 'code' in cause)) return cause
  const problem = cause.code === 'ENOENT' ? 'does not exist' : `cannot be read (${cause.code})`
  return new ImportError(`${path} ${problem}.`, { cause })
}
