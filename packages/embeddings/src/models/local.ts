import { Subprocess } from '../workers/subprocess.ts'
import type { Backend, Urgency } from './backend.ts'
import type { ModelLocation } from './onnx.ts'

type Job = PromiseWithResolvers<Float32Array> & { text: string }

/**
 * One text at a time: on one thread a batch is no quicker, its padding would change a quantised
 * model's output, and a query would have to wait for all of it.
 */
export function localBackend(
  location: ModelLocation,
  onProgress?: (fraction: number) => void,
): Backend {
  const worker = new Subprocess({ onProgress })
  const queues: Record<Urgency, Job[]> = { query: [], usual: [], background: [] }
  const next = (): Job | undefined =>
    queues.query.shift() ?? queues.usual.shift() ?? queues.background.shift()
  let working = false

  async function work(): Promise<void> {
    working = true
    for (let job = next(); job; job = next()) {
      try {
        job.resolve(await worker.call('infer', { ...location, text: job.text }))
      } catch (error) {
        // Each waiting job would otherwise start a failing model anew.
        for (; job; job = next()) job.reject(error)
      }
    }
    working = false
  }

  return {
    run(texts, urgency): Promise<Float32Array[]> {
      const jobs = texts.map((text) => ({ text, ...Promise.withResolvers<Float32Array>() }))
      for (const job of jobs) queues[urgency].push(job)
      if (!working) void work()
      return Promise.all(jobs.map(({ promise }) => promise))
    },
    pid: () => worker.pid,
    close: () => worker.close(),
  }
}
