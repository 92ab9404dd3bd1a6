#!/usr/bin/env node
import { enableCompileCache } from 'node:module'

// Before anything else is loaded, so that later starts need not compile it again.
enableCompileCache()

// A closed pipe, or a log on a full disk, must not end the work.
const outputs = [process.stdout, process.stderr]
for (const output of outputs) output.on('error', () => {})

const { runProgram } = await import('./program/program.ts')
const exitCode = await runProgram(process.argv.slice(2))
await Promise.all(outputs.map((output) => new Promise((flushed) => output.write('', flushed))))
// Idle connections to other servers would hold the process open for seconds.
process.exit(exitCode)
