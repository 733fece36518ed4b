// Runs turbo tasks with telemetry off. With --quiet first, it prints nothing unless a task fails.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

const quiet = process.argv[2] === '--quiet';
const turbo = createRequire(import.meta.url).resolve('turbo/bin/turbo');
const run = spawnSync(process.execPath, [turbo, 'run', ...process.argv.slice(quiet ? 3 : 2)], {
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
  stdio: quiet ? 'pipe' : 'inherit',
  encoding: 'utf8',
});
if (quiet && run.status !== 0) console.error(run.stdout, run.stderr);
process.exitCode = run.status ?? 1;
