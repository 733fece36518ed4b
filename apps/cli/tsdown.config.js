import { nodeBundle, workerBundle } from '../../tooling/bundle/config.js';

// Minified, so that there is less to parse at start-up. Names stay, for profiles and fault reports.
export default [nodeBundle({ shopcrew: 'src/main.ts' }, { minify: { compress: true, mangle: false } }), workerBundle];
