import { withFewChunks } from '../../tooling/bundle/chunks.js';
import { nodeBundle, workerBundle } from '../../tooling/bundle/config.js';
import { licenceNotices } from '../../tooling/bundle/notices.js';

const copy = ['../../packages/report-views/dist/report.html', '../web/dist/shopcrew.html'];
const notices = {
  name: 'notices',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-NOTICES.txt', source: licenceNotices('.', '../web') });
  },
};
// Commander starts processes only for subcommands in files of their own, and we have none. Node is slow to load that module.
const lazyChildProcess = {
  name: 'lazy-child-process',
  transform: {
    filter: { id: /commander.lib.command\.js$/ },
    handler: (code) => code.replace(/require\('node:child_process'\)/, '{ get spawn() { return $&.spawn; } }'),
  },
};
// So that there is less to parse at start-up. The names of functions and classes stay, for profiles and fault reports.
const minify = { compress: true, mangle: { keepNames: true } };
const plugins = [notices, lazyChildProcess];

const command = nodeBundle({ shopcrew: 'src/main.ts' }, { cwd: import.meta.dirname, minify, copy, plugins });
// Nearly every command needs all that `allocate` does.
const chunks = { usage: 'src/main.ts', common: 'src/commands/allocate.ts', planning: 'src/commands/plan.ts' };

export default [await withFewChunks(command, chunks), workerBundle];
