#!/usr/bin/env node
import { enableCompileCache } from 'node:module'

// Before anything else is loaded, so that later starts need not compile it again.
enableCompileCache()

const { runProgram } = await import('./program/program.ts')
// Idle connections to other servers would hold the process open for seconds.
process.exit(await runProgram(process.argv.slice(2)))
