// Tiny shops whose least Lmax is known.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { startTable } from '../markdown.ts';
import { checkAgainstKnown, planFile, type FileRun, sampleOf } from './plan-file.ts';

interface TinyCase {
  shop: string;
  lmax: number;
  /** The least at that Lmax, and at any. */
  thenWeightedLateness: number;
  leastWeightedLateness: number;
}

export function readTinyCases(folder: string): TinyCase[] {
  const text = readFileSync(join(folder, 'tiny/expected.csv'), 'utf8');
  return Papa.parse<TinyCase>(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
}

export function planTinyCases(folder: string, run: FileRun): void {
  const row = startTable(['tiny', 'least Lmax', 'Lmax', 'bound', 's']);
  const gaps = sampleOf(readTinyCases(folder), run).map(({ shop, lmax: least }) => {
    const plan = planFile(join(folder, 'tiny', shop), run.timeLimit, run, '--float', 'none');
    row(shop, least, plan.lmax, plan.lowerBound, plan.seconds);
    checkAgainstKnown(shop, plan, least, least);
    return { plan: plan.lmax - least, bound: plan.lowerBound - least };
  });
  const share = (test: (gap: (typeof gaps)[number]) => boolean): string =>
    `${gaps.filter(test).length} of ${gaps.length}`;
  console.log(
    `\ntiny: Lmax is the least in ${share(({ plan }) => plan === 0)}. The bound equals it in ${share(({ bound }) => bound === 0)}, and is above it in ${share(({ bound }) => bound > 0)}.`,
  );
}
