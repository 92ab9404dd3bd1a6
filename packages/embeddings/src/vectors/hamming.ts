// JavaScript cannot reach the processor's population count, which makes a scan several times quicker.

/**
 * Writes a pair of 32-bit words, its address and its distance, for each entry whose code is within
 * `reach` bits of the query's. It goes from the last entry to the first, and returns where it stopped writing.
 */
const SOURCE = `(module
  (import "index" "memory" (memory 1 65536 shared))
  (func (export "within")
    (param $query i32) (param $codeBytes i32)
    (param $first i32) (param $entry i32) (param $stride i32)
    (param $reach i32) (param $out i32) (result i32)
    (local $code i32) (local $at i32) (local $distance i32)
    (loop $entries
      (local.set $code (i32.sub (local.get $entry) (local.get $codeBytes)))
      (local.set $entry (i32.sub (local.get $entry) (local.get $stride)))
      (local.set $at (i32.const 0))
      (local.set $distance (i32.const 0))
      (loop $words
        (local.set $distance (i32.add (local.get $distance) (i32.wrap_i64 (i64.add
          (i64.popcnt (i64.xor
            (i64.load (i32.add (local.get $query) (local.get $at)))
            (i64.load (i32.add (local.get $code) (local.get $at)))))
          (i64.popcnt (i64.xor
            (i64.load offset=8 (i32.add (local.get $query) (local.get $at)))
            (i64.load offset=8 (i32.add (local.get $code) (local.get $at)))))))))
        (br_if $words (i32.lt_u
          (local.tee $at (i32.add (local.get $at) (i32.const 16)))
          (local.get $codeBytes))))
      (if (i32.le_u (local.get $distance) (local.get $reach)) (then
        (i32.store (local.get $out) (local.get $entry))
        (i32.store offset=4 (local.get $out) (local.get $distance))
        (local.set $out (i32.add (local.get $out) (i32.const 8)))))
      (br_if $entries (i32.gt_u (local.get $entry) (local.get $first))))
    (local.get $out)))`

/** All are byte counts or addresses in the memory, but `reach`. There must be at least one entry. */
export type Within = (
  query: number,
  codeBytes: number,
  first: number,
  end: number,
  stride: number,
  reach: number,
  out: number,
) => number

export interface Memory {
  buffer: SharedArrayBuffer
  grow(pages: number): number
}

// Node's type definitions leave WebAssembly out.
declare const WebAssembly: {
  Memory: new (limits: { initial: number; maximum: number; shared: true }) => Memory
  instantiate(
    bytes: Uint8Array,
    imports: object,
  ): Promise<{ instance: { exports: { within: Within } } }>
}

export const PAGE_BYTES = 65_536

/** The memory is shared only so that views of it stay valid when it grows. */
export async function hammingKernel(): Promise<{ memory: Memory; within: Within }> {
  const { default: compile } = await import('watr/compile')
  const memory = new WebAssembly.Memory({ initial: 1, maximum: 65_536, shared: true })
  const { instance } = await WebAssembly.instantiate(compile(SOURCE), { index: { memory } })
  return { memory, within: instance.exports.within }
}
