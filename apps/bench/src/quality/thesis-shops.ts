import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plan } from '@shopcrew/core-model';
import { range } from '@shopcrew/primitives';
import { type Design, generateShop } from '@shopcrew/shop-generator';
import { mean } from 'simple-statistics';
import { figure, startTable } from '../markdown.ts';
import { runNode, SHOPCREW } from '../measure.ts';

/** Every 48 in a row hold each due range with each staffing level from 40 to 90%, and each type equally often. */
function design(i: number, seed: number): Partial<Design> {
  const dueStep = i % 8;
  const staffingStep = (i + Math.floor(i / 24)) % 6;
  const routing = Math.floor(i / 8) % 2 === 0 ? 'symmetric' : 'asymmetric';
  return { seed: seed + i, routing, dueRange: 200 + 400 * dueStep, staffingLevel: 40 + 10 * staffingStep };
}

export function planGenerated(
  folder: string,
  wanted: Partial<Design>,
  ...flags: string[]
): Plan & { path: string; seconds: number; megabytes: number } {
  const path = join(folder, 'shop.json');
  writeFileSync(path, JSON.stringify(generateShop(wanted)));
  const { stdout, seconds, megabytes } = runNode([SHOPCREW, 'plan', path, '--json', ...flags]);
  return { ...(JSON.parse(stdout) as Plan), path, seconds, megabytes };
}

/** The default plan beside the thesis's own method, on fresh thesis-size shops and one ten times as large. */
export function planThesisShops(folder: string, { shops, seed }: { shops: number; seed: number }): void {
  const row = startTable(['shop', "thesis method's gap", 'Lmax', 'gap', 'bound above the preemptive', 's', 'MB']);
  const measure = (wanted: Partial<Design>): { baseline: number; gap: number; seconds: number } => {
    const thesis = planGenerated(folder, wanted, '--method', 'thesis');
    const { lmax, lowerBound, preemptiveBound, seconds, megabytes } = planGenerated(folder, wanted);
    const baseline = thesis.lmax - thesis.lowerBound;
    const gap = lmax - lowerBound;
    row(
      Object.values(wanted).join(' '),
      baseline,
      lmax,
      gap,
      lowerBound - (preemptiveBound ?? NaN),
      seconds,
      megabytes,
    );
    return { baseline, gap, seconds };
  };
  const results = range(shops).map((i) => measure(design(i, seed)));
  measure({ seed, jobs: 12_000, dueRange: 18_000, staffingLevel: 70 });
  console.log();
  for (const key of ['gap', 'baseline'] as const) {
    const gaps = results.map((result) => result[key]);
    console.log(
      `${key}: mean ${figure(mean(gaps))}; ${gaps.filter((gap) => gap === 0).length} of ${shops} proved optimal.`,
    );
  }
  console.log(`Mean time ${figure(mean(results.map(({ seconds }) => seconds)))} s.`);
}
