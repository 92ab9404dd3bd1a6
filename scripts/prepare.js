// Builds the command when npm installs it from a git URL. Plain JavaScript, for Node 20.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, realpathSync } from 'node:fs'

// Not by the user agent, which under npx can be npm's.
const { PNPM_SCRIPT_SRC_DIR: pnpmRunsIn } = process.env
const isPnpm = pnpmRunsIn && realpathSync(pnpmRunsIn) === realpathSync('.')

// A checkout runs from source, and `pnpm pack` builds through `prepack`. npm comes here twice.
if (isPnpm || existsSync('dist/atbb.js')) process.exit(0)

const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'))
// npm hands its flags on, and these are meant for the outer installation alone.
const OUTER_FLAG = /^npm_config_(global|location|prefix|force|omit|save|production)$/i
const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !OUTER_FLAG.test(key)))

for (const command of ['install --frozen-lockfile --prod=false', 'build']) {
  const options = { shell: true, stdio: 'inherit', env: { ...env, CI: 'true' } }
  const { status } = spawnSync(`npx -y ${packageManager} ${command}`, options)
  if (status !== 0) process.exit(1)
}
