import { nodeBundle, workerBundle } from '../../tooling/bundle/config.js';

const copy = ['../../packages/report/dist/report.html', '../web/dist/shopcrew.html'];

// Minified, so that there is less to parse at start-up. Names stay, for profiles and fault reports.
export default [
  nodeBundle({ shopcrew: 'src/main.ts' }, { minify: { compress: true, mangle: false }, copy }),
  workerBundle,
];
