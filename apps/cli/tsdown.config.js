import { withFewChunks } from '../../tooling/bundle/chunks.js';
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

const command = nodeBundle({ shopcrew: 'src/main.ts' }, { cwd: import.meta.dirname, minify, copy, plugins: [notices] });
// Nearly every command needs all that `allocate` does.
const chunks = { usage: 'src/main.ts', common: 'src/commands/allocate.ts', planning: 'src/commands/plan.ts' };

export default [await withFewChunks(command, chunks), workerBundle];
