import { nodeBundle, workerBundle } from '../../tooling/bundle/config.js';

export default [nodeBundle({ index: 'src/library.ts' }, { dts: { eager: true } }), workerBundle];
