import { execFile } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { newHome } from '../support/command.ts'

export const ROOT = join(import.meta.dirname, '../..')

/** The machine's own Node and npm, without the Node that the checkout brings. */
export const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter)

/** What the package manager that runs us has set, but for the way to its registry. */
const INHERITED = /^(?!.*(registry|proxy|cafile|_auth))(npm_|pnpm_script|node_path$|init_cwd$)/i

/** Runs a program as the machine's user would, and gives its stdout. */
export async function shell(cwd: string, program: string, ...args: string[]): Promise<string> {
  const own = Object.entries(process.env).filter(([name]) => !INHERITED.test(name))
  const env = { ...Object.fromEntries(own), PATH }
  const { stdout } = await promisify(execFile)(program, args, { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`)
  })
  return stdout
}

export function pnpm(...args: string[]): Promise<string> {
  return shell(ROOT, 'npx', '-y', 'pnpm@10.34.9', ...args)
}

export function npmInstall(cwd: string, ...args: string[]): Promise<string> {
  return shell(cwd, 'npm', 'install', '--no-audit', '--no-fund', ...args)
}

export function emptyProject(): string {
  const dir = newHome()
  writeFileSync(join(dir, 'package.json'), JSON.stringify({ private: true, type: 'module' }))
  return dir
}

/** A repository of the checkout as it stands, with what is not committed yet. */
export async function repositoryUrl(): Promise<string> {
  const dir = newHome()
  const author = ['-c', 'user.name=atBB', '-c', 'user.email=atbb@example.com']
  const git = (...args) => shell(dir, 'git', ...author, `--work-tree=${ROOT}`, ...args)
  await shell(dir, 'git', 'init')
  await git('add', '--all')
  await git('commit', '--no-gpg-sign', '--no-verify', '--quiet', '--message=Snapshot')
  return `git+file://${dir}`
}
