import type { Log } from '@atbb/indexer'

export type { Log }

function nothing(): void {}

export const SILENT: Log = { debug: nothing, info: nothing, warn: nothing, error: nothing }
