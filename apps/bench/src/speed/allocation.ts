import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Shop } from '@shopcrew/core-model';
import { allocate } from '@shopcrew/node-api';
import { largest, range } from '@shopcrew/primitives';
import { type Design, generateShop } from '@shopcrew/shop-generator';
import { mean } from 'simple-statistics';
import { startTable } from '../markdown.ts';
import { medianRun, type ProcessRun, medianSeconds, runNode, SHOPCREW } from '../measure.ts';

/** Twelve cells across the thesis's design, at `scale` times its jobs and due range. */
export function designs(scale: number): Partial<Design>[] {
  return range(12).map((i) => ({
    seed: 100 + i,
    jobs: 1200 * scale,
    routing: i % 2 === 0 ? 'asymmetric' : 'symmetric',
    dueRange: [1800, 200, 3000][i % 3] * scale,
    staffingLevel: [60, 40, 70, 90][Math.floor(i / 3)],
    skills: i % 4 === 0 ? 'irregular-2' : 'chain-2',
  }));
}

function inSmallerUnit(shop: Shop, factor: number): Shop {
  const jobs = shop.jobs.map((job) => ({
    ...job,
    due: job.due * factor,
    operations: job.operations.map((operation) => ({ ...operation, duration: operation.duration * factor })),
  }));
  return { ...shop, jobs };
}

export function allocationInProcess(): void {
  const row = startTable(['`allocate` in process, 12 shops', 'mean s', 'slowest s', 'mean ÷ first row']);
  const thesis = (): Shop[] => designs(1).map(generateShop);
  let baseline: number | undefined;
  for (const [name, shops] of [
    ['1,200 jobs', thesis],
    ['1,200 jobs, times × 1,000', () => thesis().map((shop) => inSmallerUnit(shop, 1000))],
    ['12,000 jobs', () => designs(10).map(generateShop)],
  ] as const) {
    const seconds = shops().map((shop) => medianSeconds(3, () => allocate(shop)));
    baseline ??= mean(seconds);
    row(name, mean(seconds), largest(seconds), mean(seconds) / baseline);
  }
}

/** The least that any command must do with a shop file. */
const PARSE = "JSON.parse(require('node:fs').readFileSync(process.argv[1], 'utf8'))";

export function wholeCommands(folder: string): void {
  const [thesis, large] = [1, 10].map((scale) => {
    const path = join(folder, `shop-${scale}.json`);
    writeFileSync(path, JSON.stringify(generateShop(designs(scale)[0])));
    return path;
  });
  const row = startTable(['whole command', 's', '÷ Node with the same file', 'peak MB']);
  const parsing = (path: string): ProcessRun => medianRun(9, ['-e', PARSE, path]);
  const bare = medianRun(9, ['-e', '0']);
  const small = parsing(thesis);
  for (const [name, { seconds, megabytes }, baseline] of [
    ['bare Node', bare, bare],
    ['`--version`', medianRun(9, [SHOPCREW, '--version']), bare],
    ['`allocate`, 1,200 jobs', medianRun(9, [SHOPCREW, 'allocate', thesis, '--json']), small],
    ['`allocate`, 12,000 jobs', medianRun(9, [SHOPCREW, 'allocate', large, '--json']), parsing(large)],
    ['`plan`, 1,200 jobs', runNode([SHOPCREW, 'plan', thesis, '--json']), small],
  ] as const) {
    row(name, seconds, seconds / baseline.seconds, megabytes);
  }
}
