import { existsSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs'

/** Writes a file that only its owner may read. Others see the old one or the new one, whole. */
export function replaceFile(path: string, text: string): void {
  const target = existsSync(path) ? realpathSync(path) : path
  const draft = `${target}.${process.pid}.new`
  try {
    writeFileSync(draft, text, { mode: 0o600, flush: true })
    renameSync(draft, target)
  } finally {
    rmSync(draft, { force: true })
  }
}
