// A folder of shop files, each beside a plan to beat, and in `tiny/` shops whose least Lmax is known.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plan } from '@shopcrew/core-model';
import Papa from 'papaparse';
import { startTable } from '../markdown.ts';
import { checkAgainstKnown, planFile, type RealRun, sampleOf } from './plan-file.ts';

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

export function planTinyCases(folder: string, run: RealRun): void {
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

export function planLargerCases(folder: string, run: RealRun): void {
  const names = readdirSync(folder)
    .flatMap((file) => /^(.*)\.plan\.json$/.exec(file)?.[1] ?? [])
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  const { short, timeLimit, long } = run;
  const longHead = long === undefined ? [] : [`Lmax, ${long} s`, `${timeLimit} s above ${long} s`];
  const row = startTable([
    'shop',
    'plan to beat',
    `Lmax, ${short} s`,
    `Lmax, ${timeLimit} s`,
    'bound',
    'gap',
    ...longHead,
  ]);
  for (const name of sampleOf(names, run)) {
    const given = JSON.parse(readFileSync(join(folder, `${name}.plan.json`), 'utf8')) as Plan;
    const limits = long === undefined ? [short, timeLimit] : [short, timeLimit, long];
    const plans = limits.map((limit) => planFile(join(folder, `${name}.json`), limit, run));
    const [quick, { lmax, lowerBound }, ...longer] = plans;
    row(
      name,
      given.lmax,
      quick.lmax,
      lmax,
      lowerBound,
      lmax - lowerBound,
      ...longer.flatMap((plan) => [plan.lmax, lmax - plan.lmax]),
    );
    const reached = Math.min(given.lmax, ...plans.map((plan) => plan.lmax));
    for (const plan of plans) checkAgainstKnown(name, plan, -Infinity, reached);
  }
}
