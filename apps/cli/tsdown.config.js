import { nodeBundle, workerBundle } from '../../tooling/bundle/config.js';
import { licenceNotices } from '../../tooling/bundle/notices.js';

const copy = ['../../packages/report/dist/report.html', '../web/dist/shopcrew.html'];
const notices = {
  name: 'notices',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-NOTICES.txt', source: licenceNotices('.', '../web') });
  },
};
// So that there is less to parse at start-up. Names stay, for profiles and fault reports.
const minify = { compress: true, mangle: false };

export default [nodeBundle({ shopcrew: 'src/main.ts' }, { minify, copy, plugins: [notices] }), workerBundle];
