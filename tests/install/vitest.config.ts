import { defineConfig } from 'vitest/config'
import quick from '../../vitest.config.ts'

// These install from the package registry and take minutes, so `pnpm test` leaves them out.
export default defineConfig({
  test: {
    ...quick.test,
    include: ['tests/install/*.check.ts'],
    testTimeout: 300_000,
    hookTimeout: 900_000,
  },
})
