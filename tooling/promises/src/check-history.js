// Fails if any commit has changed or removed a file of a release. The checksums alone could be changed along with it.
import { execFileSync } from 'node:child_process';
import { THIS_CHECKOUT } from './use.js';

const log = 'log --no-renames --diff-filter=a --name-status --format=%h -- tooling/promises/releases';
const changes = execFileSync('git', log.split(' '), { cwd: THIS_CHECKOUT, encoding: 'utf8' });
if (changes !== '') {
  console.error(`The files of a release are never edited. Take these changes out of their commits:\n${changes}`);
  process.exitCode = 1;
}
