// Whether one job that is long overdue makes the plan careless of the others.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Shop } from '@shopcrew/core-model';
import { largest } from '@shopcrew/primitives';
import { generateShop } from '@shopcrew/shop-generator';
import { mean } from 'simple-statistics';
import { startTable } from '../markdown.ts';
import { SIZES } from '../quality/peer.ts';
import { planFile, type FileRun, sampleOf } from '../any-shop/plan-file.ts';

const OVERDUE = 'Overdue';

/** Moves all due dates alike, so that a plan with that `lmax` has a mean duration to spare, and adds an overdue job of one minute. */
export function withOverdueJob(shop: Shop, lmax: number): Shop {
  const operations = shop.jobs.flatMap((job) => job.operations);
  const spare = Math.ceil(mean(operations.map(({ duration }) => duration)));
  const jobs = shop.jobs.map((job) => ({ ...job, due: job.due + lmax + spare }));
  return { ...shop, jobs: [...jobs, { id: OVERDUE, due: -5000, operations: [{ ...operations[0], duration: 1 }] }] };
}

export function planWithOverdueJob(run: FileRun, seed: number): void {
  const path = join(run.scratch, 'shop.json');
  const row = startTable(['jobs', 'others late', 'the latest of them', 'stopped', 's']);
  const counts = sampleOf(SIZES.slice(1), run).map((size) => {
    const shop = generateShop({ ...size, seed });
    writeFileSync(path, JSON.stringify(shop));
    writeFileSync(path, JSON.stringify(withOverdueJob(shop, planFile(path, run.timeLimit, run).lmax)));
    const plan = planFile(path, run.timeLimit, run);
    const others = plan.jobs.filter(({ id }) => id !== OVERDUE).map(({ lateness }) => lateness);
    const late = others.filter((lateness) => lateness > 0).length;
    row(shop.jobs.length, late, largest(others), plan.stopped, plan.seconds);
    return late;
  });
  console.log(
    `\nset-aside: no other job is late in ${counts.filter((late) => late === 0).length} of ${counts.length}.`,
  );
}
