import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { allocate } from '@shopcrew/node-api';
import { generateShop } from '@shopcrew/shop-generator';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { estimate } from '../src/experiment/statistics.ts';

const cwd = mkdtempSync(join(tmpdir(), 'experiment-'));
const BENCH = resolve('dist/bench.js');
const SMALL = ['experiment', '--shops', '2', '--jobs', '40'];
const bench = (...args) => spawnSync(process.execPath, [BENCH, ...args], { cwd, encoding: 'utf8' });
const table = (folder) => readFileSync(join(cwd, folder, 'runs.csv'), 'utf8');

beforeAll(() => bench(...SMALL, '--out', 'whole'));
afterAll(() => rmSync(cwd, { recursive: true }));

test('a run has a row for each cell, with the bound that allocate gives that shop, and ten figures', () => {
  const rows = table('whole')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));
  expect(rows).toHaveLength(2 * 8 * 7 * 7 * 2);
  for (const [routing, dueRange, , seed, staffingLevel, skills, bound] of rows.filter((_, i) => i % 53 === 0)) {
    const shop = generateShop({
      jobs: 40,
      routing,
      skills,
      dueRange: +dueRange,
      seed: +seed,
      staffingLevel: +staffingLevel,
    });
    expect(allocate(shop).preemptiveBound).toBe(+bound);
  }
  expect(readdirSync(join(cwd, 'whole')).filter((name) => name.endsWith('.svg'))).toHaveLength(10);
});

test('shards merge into the same table, but not before all are there', () => {
  bench(...SMALL, '--out', 'a', '--shard', '1/2');
  expect(bench('merge', 'a')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('16 shops are missing, of 32'),
  });
  bench(...SMALL, '--out', 'b', '--shard', '2/2');
  bench('merge', 'a', 'b', '--out', 'merged');
  expect(table('merged')).toBe(table('whole'));
});

test('a killed run resumes to the same table', async () => {
  const child = spawn(process.execPath, [BENCH, ...SMALL, '--out', 'killed', '--threads', '1'], {
    cwd,
    stdio: 'ignore',
  });
  const exited = once(child, 'exit');
  await vi.waitUntil(() => existsSync(join(cwd, 'killed/shops/symmetric-600-1.json')), {
    timeout: 60_000,
    interval: 2,
  });
  child.kill('SIGKILL');
  await exited;
  bench(...SMALL, '--out', 'killed');
  expect(table('killed')).toBe(table('whole'));
});

test('resuming with another design is refused, and the results stay', () => {
  const before = table('whole');
  expect(bench(...SMALL, '--out', 'whole', '--seed', '2')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('It holds results for --seed 1'),
  });
  expect(table('whole')).toBe(before);
});

test("the interval uses Student's t", () => {
  // Ten values with a standard error of 1; t is 2.262 at nine degrees of freedom.
  expect(estimate([3, 3, 3, 3, 3, -3, -3, -3, -3, -3]).high).toBeCloseTo(2.262, 2);
});
