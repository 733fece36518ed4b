import { nodeBundle, workerBundle } from '../../tooling/bundle/config.js';

const dts = { eager: true, tsconfig: 'tsconfig.types.json' };

export default [nodeBundle({ index: 'src/library.ts' }, { dts }), workerBundle];
