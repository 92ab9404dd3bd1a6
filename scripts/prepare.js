// Builds the command before it is packed, or installed from git, even in a fresh clone on Node 20.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs'
import { basename, join } from 'node:path'

/** npm hands its flags on, and these are meant for the outer installation alone. */
const OUTER_FLAG = /^npm_config_(global|location|prefix|force|omit|save|production)$/i

const { env } = process
const here = realpathSync('.')
const isHere = (path) => Boolean(path) && existsSync(path) && realpathSync(path) === here

/**
 * With --global, npm's preparation of its temporary clone links that clone as the global package.
 * npm then unpacks through the link, over the files that it is still reading, and fails.
 */
function undoGlobalLink() {
  const lib = process.platform === 'win32' ? '' : 'lib'
  const target = join(env.npm_config_global_prefix ?? '', lib, 'node_modules/atbb')
  if (!basename(here).startsWith('git-clone') || !isHere(target)) return
  unlinkSync(target)
  mkdirSync(target)
}

function pnpm(command) {
  const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'))
  const kept = Object.fromEntries(Object.entries(env).filter(([name]) => !OUTER_FLAG.test(name)))
  // CI lets pnpm replace npm's node_modules without asking.
  const options = { shell: true, stdio: 'inherit', env: { ...kept, CI: 'true' } }
  if (spawnSync(`npx -y ${packageManager} ${command}`, options).status !== 0) process.exit(1)
}

// npm comes here once as it installs the clone's dependencies, and again before it packs the clone.
const isFirstVisit = Boolean(env._PACOTE_NO_PREPARE_)

if (isHere(env.PNPM_SCRIPT_SRC_DIR)) {
  // pnpm prepares at every installation, and a checkout runs from source.
  if (env.npm_lifecycle_event === 'prepack') pnpm('build')
} else if (env.npm_lifecycle_event === 'prepare' && !isFirstVisit) {
  undoGlobalLink()
  pnpm('install --frozen-lockfile --prod=false')
  pnpm('build')
}
