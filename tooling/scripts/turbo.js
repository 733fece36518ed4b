// Runs turbo tasks with telemetry off. With --quiet, it prints nothing unless a task fails. With --slow, the tests see SLOW=1.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

const quiet = process.argv.includes('--quiet');
const slow = process.argv.includes('--slow');
const turboArguments = process.argv.slice(2).filter((each) => !['--quiet', '--slow'].includes(each));
const turbo = createRequire(import.meta.url).resolve('turbo/bin/turbo');
const run = spawnSync(process.execPath, [turbo, 'run', ...turboArguments], {
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', ...(slow && { SLOW: '1' }) },
  stdio: quiet ? 'pipe' : 'inherit',
  encoding: 'utf8',
});
if (quiet && run.status !== 0) console.error(run.stdout, run.stderr);
process.exitCode = run.status ?? 1;
