import { defineConfig } from 'vitest/config';

export default defineConfig({
  ssr: { resolve: { conditions: ['@variates/source', 'node'] } },
  test: {
    include: ['{packages,tools}/**/*.test.ts'],
    isolate: false,
    maxWorkers: '100%',
    setupFiles: ['tools/testing/src/setup.ts'],
    testTimeout: 120_000,
  },
});
