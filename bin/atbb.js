#!/usr/bin/env node
// The installed command. It runs on Node 20, and hands over to the Node that came with the package.
import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The first with `shouldUpgradeCallback`, the newest part of Node that atBB uses. */
const OLDEST_NODE = '24.9.0'
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT']

function fail(message) {
  console.error(`Error: ${message}`)
  process.exit(1)
}

function packagedNode() {
  try {
    const manifest = createRequire(import.meta.url).resolve('node/package.json')
    const file = join(dirname(manifest), 'bin', process.platform === 'win32' ? 'node.exe' : 'node')
    return existsSync(file) ? file : undefined
  } catch {
    return undefined
  }
}

function handOver(node) {
  const args = [...process.execArgv, fileURLToPath(import.meta.url), ...process.argv.slice(2)]
  // Where Node can replace this process, no second one stays behind.
  if (process.platform !== 'win32') process.execve?.(node, [node, ...args], process.env)
  const child = spawn(node, args, { stdio: ['inherit', 'inherit', 'inherit', 'ipc'] })
  for (const signal of SIGNALS) process.on(signal, () => child.kill(signal))
  child.on('error', (error) => fail(`Could not start ${node}: ${error.message}`))
  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code)
    process.removeAllListeners(signal)
    process.kill(process.pid, signal)
    // For a signal that Node ignores, such as SIGPIPE.
    process.exit(1)
  })
}

async function run() {
  const command = new URL('../dist/atbb.js', import.meta.url)
  if (!existsSync(command)) {
    fail(
      'This copy of atBB is not built. Run "pnpm build", or install it without --ignore-scripts.',
    )
  }
  // A launcher that was killed outright passed nothing on, and must leave no server behind.
  process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'))
  process.channel?.unref()
  await import(command)
}

if (process.versions.node.localeCompare(OLDEST_NODE, 'en', { numeric: true }) >= 0) {
  await run()
} else {
  handOver(
    packagedNode() ??
      fail(
        `atBB needs Node ${OLDEST_NODE} or later, and this is ${process.versions.node}. ` +
          'Upgrade Node, or install atBB again without --ignore-scripts and --omit=optional, ' +
          'so that it brings its own.',
      ),
  )
}
