import { nodeBundle, workerBundle } from '../../tooling/bundle/config.js';

// Playwright reads files of its own, so it cannot be bundled.
const deps = { alwaysBundle: (id) => id !== 'playwright-core', neverBundle: ['playwright-core'], onlyBundle: false };

export default [
  nodeBundle(
    {
      bench: 'src/main.ts',
      'experiment-worker': 'src/experiment/worker.ts',
      'first-plan': 'src/any-shop/first-plan.ts',
    },
    { deps },
  ),
  workerBundle,
];
