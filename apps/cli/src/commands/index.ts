import type { SubCommandsDef } from 'citty'

/** Each is loaded only when it is run. */
export const COMMANDS: SubCommandsDef = {
  init: async () => (await import('./init.ts')).init,
  serve: async () => (await import('./serve.ts')).serve,
  demo: async () => (await import('./demo.ts')).demo,
  rebuild: async () => (await import('./rebuild.ts')).rebuild,
}
