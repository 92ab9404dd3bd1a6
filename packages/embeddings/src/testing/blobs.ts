import { seededRandom } from '../clusters/random.ts'
import { normalized } from '../vectors/arithmetic.ts'

/** Unit vectors about some centres, which take turns. All lean one way, as a model's vectors do. */
export function blobs(count: number, centres: number, dimensions = 384): Float32Array[] {
  const random = seededRandom(count)
  const around = (centre: Float32Array | undefined): Float32Array =>
    Float32Array.from({ length: dimensions }, (_, i) => (centre?.[i] ?? 0) + random() - 0.5)
  const lean = around(undefined).map((value) => value * 3)
  const middles = Array.from({ length: centres }, () => around(lean))
  return Array.from({ length: count }, (_, at) => normalized(around(middles[at % centres])))
}
