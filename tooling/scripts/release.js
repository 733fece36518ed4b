// Turns the pending changesets into a version, a changelog and a tarball.
// Changesets cannot version the root, which is the published package, so the command's number is copied to it.
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

execSync('changeset version', { stdio: 'inherit' });
const { version } = JSON.parse(readFileSync('apps/cli/package.json', 'utf8'));
for (const command of [`npm pkg set version=${version}`, 'pnpm run build', 'npm pack --ignore-scripts --silent']) {
  execSync(command, { stdio: 'inherit' });
}
console.log(`Commit the changes and tag them v${version}.`);
