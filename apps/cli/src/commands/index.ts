import type { SubCommandsDef } from 'citty'

/** Each is loaded only when it is run. */
export const COMMANDS: SubCommandsDef = {
  init: async () => (await import('./init.ts')).init,
  serve: async () => (await import('./serve.ts')).serve,
  demo: async () => (await import('./demo.ts')).demo,
  import: async () => (await import('./import.ts')).importCommand,
  rebuild: async () => (await import('./rebuild.ts')).rebuild,
  doctor: async () => (await import('./doctor.ts')).doctor,
  backup: async () => (await import('./backup.ts')).backup,
  restore: async () => (await import('./restore.ts')).restore,
  category: async () => (await import('./category.ts')).category,
  board: async () => (await import('./board.ts')).board,
  role: async () => (await import('./role.ts')).role,
  invite: async () => (await import('./invite.ts')).invite,
  token: async () => (await import('./token.ts')).token,
  app: async () => (await import('./app.ts')).app,
}
