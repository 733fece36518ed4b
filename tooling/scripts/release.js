// Turns the pending changesets into versions and changelogs, records the release for the test of promises, and packs it.
// Changesets cannot version the root, which is the published package, so the command's number is copied to it.
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const run = (command) => execSync(command, { stdio: 'inherit' });

run('changeset version');
const { version } = JSON.parse(readFileSync('apps/cli/package.json', 'utf8'));
run(`npm pkg set version=${version}`);
run('pnpm run build');
run(`node tooling/promises/src/record.js ${version}`);
run('npm pack --ignore-scripts --silent');
console.log(`Commit the changes and tag them v${version}.`);
