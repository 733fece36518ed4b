import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sum } from '@shopcrew/primitives';
import { generateShop } from '@shopcrew/shop-generator';
import { figure, startTable } from '../markdown.ts';
import { runNode } from '../measure.ts';
import type { FileRun } from './plan-file.ts';

/** About 10,000 and 100,000 operations. */
const JOBS = [2210, 22_100];

export function timeFirstPlans({ scratch, threads }: FileRun): void {
  const path = join(scratch, 'shop.json');
  const script = fileURLToPath(new URL('first-plan.js', import.meta.url));
  const row = startTable([
    'operations',
    'machines',
    'people',
    'read, s',
    'first plan, s',
    'checked, s',
    'MB',
    'Lmax',
    'bound',
  ]);
  const [small, large] = JOBS.map((jobs) => {
    const shop = generateShop({ twoShifts: true, jobs });
    writeFileSync(path, JSON.stringify(shop));
    const { stdout, megabytes } = runNode([script, path, String(threads)]);
    const { read, first, checked, lmax, lowerBound } = JSON.parse(stdout) as Record<string, number>;
    const operations = sum(shop.jobs.map((job) => job.operations.length));
    const machines = sum(shop.machineGroups.map((group) => group.machines.length));
    row(operations, machines, shop.workerGroups.length, read, first, checked, megabytes, lmax, lowerBound);
    return first;
  });
  console.log(`\nsize: the larger shop's first plan takes ${figure(large / small)} times as long.`);
}
