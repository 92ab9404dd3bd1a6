// The child process. Each kind of work loads its libraries when it is first asked for.
import type { LabelInput } from '../clusters/labels.ts'
import type { Layout } from '../clusters/layout.ts'
import type { Inference } from '../models/onnx.ts'

export type Request = { id: number; name: keyof Calls; input: unknown }
export type Reply =
  { id: number; output: unknown } | { id: number; error: string } | { progress: number }

/** The start of a text tells its language. */
const LANGUAGE_SAMPLE = 500

function send(reply: Reply): void {
  process.send?.(reply)
}

const calls = {
  async infer(input: Inference): Promise<Float32Array> {
    const { infer } = await import('../models/onnx.ts')
    return infer(input, (progress) => send({ progress }))
  },
  async layOut(input: { vectors: Float32Array[]; plot: boolean }): Promise<Layout> {
    const { layOut } = await import('../clusters/layout.ts')
    return layOut(input.vectors, input.plot)
  },
  async label(input: LabelInput): Promise<string[][]> {
    const { labelGroups } = await import('../clusters/labels.ts')
    return labelGroups(input)
  },
  async principalAxes(input: { sample: Float32Array[]; count: number }): Promise<Float32Array[]> {
    const { principalAxes } = await import('../vectors/principal-axes.ts')
    return principalAxes(input.sample, input.count)
  },
  async detectLanguages(texts: string[]): Promise<string[]> {
    const { eld } = await import('eld/extrasmall')
    return texts.map((text) => eld.detect(text.slice(0, LANGUAGE_SAMPLE)).language)
  },
}

export type Calls = typeof calls

process.on('message', async ({ id, name, input }: Request) => {
  try {
    send({ id, output: await Reflect.apply(calls[name], undefined, [input]) })
  } catch (error) {
    send({ id, error: error instanceof Error ? error.message : String(error) })
  }
})
process.on('disconnect', () => process.exit())
// Ctrl-C and service managers signal the whole group. The parent ends this process when it is ready.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined)
