import { setFlagsFromString } from 'node:v8'

/**
 * A server or an import keeps little but discards a great deal, and V8 answers that with an ever
 * larger heap. This caps the young heap at its present size, and the old one at a margin over what
 * is in use. A fixed cap would instead end the process at the first large job.
 */
export function keepHeapSteady(): void {
  setFlagsFromString('--semi-space-growth-factor=1')
  setFlagsFromString('--heap-growing-percent=30')
}
