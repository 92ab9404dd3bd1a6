import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{packages,apps}/*/src/**/*.test.ts', 'tests/**/*.test.ts'],
    // Node runs the TypeScript itself, as it does in production.
    experimental: { viteModuleRunner: false, nodeLoader: false },
    // Many tests start a real PDS, and some a browser.
    testTimeout: 60_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    expect: { poll: { timeout: 20_000 } },
  },
})
