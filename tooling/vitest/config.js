import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    root: process.cwd(),
    include: ['test/**/*.test.{ts,js}'],
    expect: { requireAssertions: true },
    // Turbo runs packages side by side, so each keeps to one process. No test is timed: the limit only ends a hang.
    maxWorkers: 1,
    isolate: false,
    testTimeout: 120_000 * Number(process.env.RUNS ?? 1),
    hookTimeout: 120_000,
  },
});
