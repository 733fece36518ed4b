import { defineConfig } from 'vitest/config';

/**
 * Node itself loads these, since under vitest every use of an import is a call of a getter, and the first import is slower.
 * The report has JSX, and the Node API imports the report.
 */
const PLAIN_SOURCES = /\/(packages\/(?!report\/|node-api\/)[\w-]+|tooling\/testing)\/src\//;

/** Set by `npm run test:slow`. */
const { SLOW } = process.env;

export default defineConfig({
  test: {
    root: process.cwd(),
    include: ['test/**/*.test.{ts,js}'],
    exclude: SLOW ? [] : ['**/*.slow.test.*'],
    expect: { requireAssertions: true },
    // Turbo runs packages side by side, so each keeps to one process. No test is timed: the limit only ends a hang.
    maxWorkers: 1,
    isolate: false,
    execArgv: ['--import', new URL('register.js', import.meta.url).href],
    server: { deps: { external: [PLAIN_SOURCES] } },
    testTimeout: (SLOW ? 600_000 : 120_000) * Number(process.env.RUNS ?? 1),
    hookTimeout: 120_000,
  },
});
