import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { runCount } from '@shopcrew/testing';
import { expect, test, vi } from 'vitest';
import { COMMAND, workspace } from './support.ts';

/** A square shop, which no run here proves optimal. */
function hardShop() {
  const space = workspace();
  space.run(
    ...'generate --jobs 20 --groups 20 --machines-per-group 1 --min-operations 20 --max-operations 20 --staffing-level 100 --due-range 0 --out hard.json'.split(
      ' ',
    ),
  );
  return space;
}

test('--iterations gives the same bytes on one thread and on three', () => {
  const { run } = hardShop();
  const iterations = String(runCount({ quick: 120, slow: 300 }));
  const [one, three] = ['1', '3'].map((threads) =>
    run('plan', 'hard.json', '--iterations', iterations, '--threads', threads, '--json'),
  );
  expect(JSON.parse(one.stdout).stopped).toBe('iterations');
  expect([three.stdout, three.stderr]).toEqual([one.stdout, '']);
});

test.skipIf(process.platform === 'win32')('Ctrl-C writes the best plan so far', async () => {
  const { cwd, json, read } = hardShop();
  const child = spawn(process.execPath, [COMMAND, 'plan', 'hard.json', '--time-limit', '100', '--out', 'out'], {
    cwd,
    stdio: 'ignore',
  });
  await vi.waitUntil(() => existsSync(join(cwd, 'out')), { timeout: 60_000 });
  await setTimeout(500);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(JSON.parse(read('out/plan.json')).stopped).toBe('interrupted');
  expect(json('verify', 'hard.json', 'out/plan.json').valid).toBe(true);
});
