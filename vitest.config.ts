import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    globalSetup: 'apps/server/test/support/cluster.ts',
    projects: [
      // No test depends on speed: these limits only end a run that is stuck.
      {
        test: {
          name: 'unit',
          include: ['{apps,packages}/*/test/**/*.test.ts'],
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
      { test: { name: 'long', include: ['test/long/**/*.test.ts'], testTimeout: 1_800_000, hookTimeout: 1_800_000 } },
    ],
  },
})
