// Shops whose least weighted tardiness is known, both at their least Lmax and at any.
import { join } from 'node:path';
import { startTable } from '../markdown.ts';
import { readTinyCases } from '../any-shop/cases.ts';
import { checkAgainstKnown, planFile, type FileRun, sampleOf } from '../any-shop/plan-file.ts';
import { checkTotalAgainstKnown } from './check-goal.ts';

export function planTinyGoals(folder: string, run: FileRun): void {
  const row = startTable(['tiny', 'least Lmax', 'Lmax', 'least then', 'then', 'least total', 'total', 'bound']);
  const results = sampleOf(readTinyCases(folder), run).map((known) => {
    const { shop, lmax, thenWeightedLateness: then, leastWeightedLateness: least } = known;
    const [latest, total] = ['latest', 'total'].map((goal) =>
      planFile(join(folder, 'tiny', shop), run.timeLimit, run, '--float', 'none', '--goal', goal),
    );
    const figures = [latest.weightedLateness, least, total.weightedLateness, total.goalBound];
    row(shop, lmax, latest.lmax, then, ...figures.map((each) => each ?? ''));
    checkAgainstKnown(shop, latest, lmax, lmax);
    checkTotalAgainstKnown(shop, total, least, least);
    return {
      latest: latest.lmax === lmax && latest.weightedLateness === then,
      total: total.weightedLateness === least,
      bound: total.goalBound === least,
    };
  });
  const share = (key: keyof (typeof results)[number]): string =>
    `${results.filter((result) => result[key]).length} of ${results.length}`;
  console.log(
    `\ntiny: latest reaches both its figures in ${share('latest')}, and total its least in ${share('total')}. The bound equals that in ${share('bound')}.`,
  );
}
