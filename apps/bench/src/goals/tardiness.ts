// Classic job shops with the due dates and weights of Singer and Pinedo (1998), beside the best known weighted tardiness.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Shop } from '@shopcrew/core-model';
import { inputError, sum } from '@shopcrew/primitives';
import { parseShop } from '@shopcrew/shop-io';
import Papa from 'papaparse';
import { figure, startTable } from '../markdown.ts';
import { planFile, type FileRun, sampleOf } from '../any-shop/plan-file.ts';
import { checkTotalAgainstKnown } from './check-goal.ts';

const SET = 'weighted-tardiness';

/** A job is due at `factor` times its work, rounded down. The first fifth of the jobs weigh 4, the last fifth 1, and the rest 2. */
export function withDatesAndWeights(shop: Shop, factor: number): Shop {
  const tenths = Math.round(10 * factor);
  const weightOf = (job: number): number => {
    const fifth = Math.floor((5 * job) / shop.jobs.length);
    return [4, 2, 2, 2, 1][fifth];
  };
  const jobs = shop.jobs.map((job, j) => ({
    ...job,
    due: Math.floor((tenths * sum(job.operations.map(({ duration }) => duration))) / 10),
    weight: weightOf(j),
  }));
  return { ...shop, jobs };
}

export async function planTardinessSet(folder: string, factor: string, run: FileRun): Promise<void> {
  const objective = `twt-f${factor}`;
  const known = Papa.parse<Record<string, string>>(readFileSync(join(folder, 'best-known.csv'), 'utf8'), {
    header: true,
  }).data.filter((each) => each.set === SET && each.objective === objective);
  if (known.length === 0) throw inputError('best-known.csv', `It has no row for ${objective}.`, 'Leave the part out.');
  const path = join(run.scratch, 'shop.json');
  const row = startTable([`factor ${factor}`, 'weighted tardiness', 'bound', 'best known', '% above', 's']);
  const results: { total: number; best: number }[] = [];
  for (const { file, lower, upper } of sampleOf(known, run)) {
    const { shop } = await parseShop([{ name: file, bytes: readFileSync(join(folder, SET, file)) }]);
    writeFileSync(path, JSON.stringify(withDatesAndWeights(shop, Number(factor))));
    const plan = planFile(path, run.timeLimit, run, '--goal', 'total');
    const total = plan.weightedLateness ?? NaN;
    const best = Number(upper);
    row(file, total, plan.goalBound ?? '', best, best > 0 ? (100 * (total - best)) / best : '', plan.seconds);
    checkTotalAgainstKnown(file, plan, Number(lower), best);
    results.push({ total, best });
  }
  const above = results.filter(({ best }) => best > 0).map(({ total, best }) => (100 * (total - best)) / best);
  const reached = results.filter(({ total, best }) => total <= best).length;
  console.log(
    `\nfactor ${factor}: ${figure(sum(above) / above.length)}% above the best known on average, over the ${above.length} files where that is not 0; it is reached in ${reached} of ${results.length}.`,
  );
}
