// `plan --out`, as a whole command: how well it keeps its time limit, and what the largest shop takes.
import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { largest, range, sum } from '@shopcrew/primitives';
import { type Design, generateShop } from '@shopcrew/shop-generator';
import { median } from 'simple-statistics';
import { startTable } from '../markdown.ts';
import { type ProcessRun, runNode, SHOPCREW } from '../measure.ts';

/** So short that the run does only what it must. */
const NO_TIME = 0.001;
/** A run may end so many seconds after its limit, or this share of the limit if that is more. */
const LEEWAY = { seconds: 0.3, share: 0.1 };

/** None of them is proved within its limits, so each run could go on. */
const SHOPS: [name: string, design: Partial<Design>, limits: number[]][] = [
  ['1,200 jobs', { jobs: 1200, staffingLevel: 90 }, [NO_TIME, 0.5, 2]],
  ['12,000 jobs', { jobs: 12_000, dueRange: 18_000, staffingLevel: 90 }, [NO_TIME, 3]],
  ['two shifts, 120 jobs', { twoShifts: true, jobs: 120 }, [NO_TIME, 0.5, 2]],
  ['two shifts, 2,210 jobs', { twoShifts: true, jobs: 2210 }, [NO_TIME, 3]],
];
const LARGEST: Partial<Design> = { jobs: 125_000, minOperations: 8, maxOperations: 8, dueRange: 187_500 };

/** Returns the number of its operations. */
function saveShop(folder: string, design: Partial<Design>): number {
  const shop = generateShop(design);
  writeFileSync(join(folder, 'shop.json'), JSON.stringify(shop));
  return sum(shop.jobs.map((job) => job.operations.length));
}

function planSaved(folder: string, ...flags: string[]): ProcessRun {
  return runNode([SHOPCREW, 'plan', join(folder, 'shop.json'), '--out', join(folder, 'out'), ...flags]);
}

export function timeLimits(folder: string, runs: number): void {
  const row = startTable(['`plan --out`', 'operations', 'limit, s', 'median s', 'slowest s', 'within 10% or 0.3 s']);
  for (const [name, design, limits] of SHOPS) {
    const operations = saveShop(folder, design);
    for (const limit of limits) {
      const seconds = range(runs).map(() => planSaved(folder, '--time-limit', String(limit)).seconds);
      const latest = limit + Math.max(LEEWAY.seconds, LEEWAY.share * limit);
      const kept = limit === NO_TIME ? '' : `${seconds.filter((each) => each <= latest).length} of ${runs}`;
      row(name, operations, limit === NO_TIME ? 'the least' : limit, median(seconds), largest(seconds), kept);
    }
  }
}

export function largestOutputs(folder: string): void {
  const operations = saveShop(folder, LARGEST);
  const { seconds, megabytes } = planSaved(folder);
  const out = join(folder, 'out');
  const files = readdirSync(out);
  const row = startTable(['operations', 's', 'peak MB', ...files.map((name) => `\`${name}\`, MB`)]);
  row(operations, seconds, megabytes, ...files.map((name) => statSync(join(out, name)).size / 2 ** 20));
}
