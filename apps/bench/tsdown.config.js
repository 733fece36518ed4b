import { nodeBundle, workerBundle } from '../../tooling/bundle/config.js';

export default [nodeBundle({ bench: 'src/main.ts', 'experiment-worker': 'src/experiment/worker.ts' }), workerBundle];
