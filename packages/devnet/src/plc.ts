import { appendFileSync, existsSync, readFileSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { assertPortFree, bindToLoopback } from './loopback.ts'

export interface RunningPlc {
  destroy(): Promise<void>
}

/** The reference PLC keeps its data in memory, so its operations are logged and replayed. */
export async function startPlc(dir: string, port: number): Promise<RunningPlc> {
  const { Database, PlcServer } = (await import('@did-plc/server')).default
  await assertPortFree(port, 'PLC directory')
  const log = join(dir, 'plc-operations.jsonl')
  const db = Database.mock()
  const add = db.validateAndAddOp.bind(db)
  for (const line of completeLines(log)) {
    const { did, operation } = JSON.parse(line)
    await add(did, operation)
  }
  db.validateAndAddOp = async (did, operation) => {
    await add(did, operation)
    appendFileSync(log, `${JSON.stringify({ did, operation })}\n`)
  }
  const server = PlcServer.create({ db, port })
  bindToLoopback(server.app)
  await server.start()
  return server
}

/** Drops a last line that a killed process left unfinished. */
function completeLines(path: string): string[] {
  if (!existsSync(path)) return []
  const bytes = readFileSync(path)
  truncateSync(path, bytes.lastIndexOf('\n') + 1)
  return bytes.toString().split('\n').slice(0, -1)
}
