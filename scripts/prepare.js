// Builds the command before it is packed, or installed from git, even in a fresh clone on Node 20.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { basename, join } from 'node:path'

/** npm hands its flags on, and these are meant for the outer installation alone. */
const OUTER_FLAG = /^npm_config_(global|location|prefix|force|omit|save|production)$/i

const { env } = process
const here = fs.realpathSync('.')
const isHere = (path) => Boolean(path) && fs.existsSync(path) && fs.realpathSync(path) === here
const manifest = JSON.parse(fs.readFileSync('package.json', 'utf8'))
const pnpm = `npx -y ${manifest.packageManager}`

function run(command, cwd) {
  const kept = Object.fromEntries(Object.entries(env).filter(([name]) => !OUTER_FLAG.test(name)))
  // CI lets pnpm replace npm's node_modules without asking.
  const options = { cwd, shell: true, stdio: 'inherit', env: { ...kept, CI: 'true' } }
  if (spawnSync(command, options).status !== 0) process.exit(1)
}

/**
 * Under --global, npm's preparation of its temporary clone is global too: it replaces the folder
 * that is being installed, dependencies and all, with a link to the clone. This puts it back.
 */
function repairGlobalFolder() {
  const lib = process.platform === 'win32' ? '' : 'lib'
  const folder = join(env.npm_config_global_prefix ?? '', lib, 'node_modules', manifest.name)
  if (!basename(here).startsWith('git-clone') || !isHere(folder)) return
  fs.unlinkSync(folder)
  fs.mkdirSync(folder)
  const { dependencies, optionalDependencies } = manifest
  const file = join(folder, 'package.json')
  fs.writeFileSync(file, JSON.stringify({ dependencies, optionalDependencies }))
  // The outer installation runs their scripts.
  run('npm install --ignore-scripts --no-package-lock --no-audit --no-fund', folder)
  fs.rmSync(file)
}

// npm comes here once as it installs the clone's dependencies, and again before it packs the clone.
const isFirstVisit = Boolean(env._PACOTE_NO_PREPARE_)

const byPnpm = isHere(env.PNPM_SCRIPT_SRC_DIR)
// pnpm prepares at every installation, though a checkout runs from source. npm skips prepack for git.
if (env.npm_lifecycle_event === (byPnpm ? 'prepack' : 'prepare') && !isFirstVisit) {
  if (!fs.existsSync('node_modules/.pnpm')) run(`${pnpm} install --frozen-lockfile --prod=false`)
  run(`${pnpm} build`)
  repairGlobalFolder()
}
