// §2.3.2 of the thesis: where does the chosen allocation rank among feasible ones? Each sampled allocation, and the chosen
// one, is planned with the same small budget.
import type { Shop } from '@shopcrew/core-model';
import { indexWorkforce } from '@shopcrew/core-model/indexed';
import { psp } from '@shopcrew/feasibility-psp';
import { plan } from '@shopcrew/node-api';
import { Random, range } from '@shopcrew/primitives';
import { generateShop } from '@shopcrew/shop-generator';
import { median } from 'simple-statistics';
import { startTable } from '../markdown.ts';

const BUDGET = { iterations: 40 };

/** Gives each next worker to a random group that can take one. Every allocation that leaves nobody out can come up. */
function randomStaffing(shop: Shop, random: Random): number[] {
  const allocator = psp(indexWorkforce(shop));
  const staffing = shop.machineGroups.map(() => 1);
  allocator.fill(staffing);
  for (const open = range(staffing.length); open.length > 0;) {
    const at = random.below(open.length);
    if (staffing[open[at]] < shop.machineGroups[open[at]].machines.length && allocator.add(open[at])) {
      staffing[open[at]]++;
    } else open.splice(at, 1);
  }
  return staffing;
}

export async function rankAllocations({ samples }: { samples: number }): Promise<void> {
  const row = startTable([
    'jobs',
    "the chosen allocation's Lmax",
    'best sampled',
    'median sampled',
    'sampled that beat it',
    'share that would, at most (95%)',
  ]);
  for (const jobs of [40, 120, 1200]) {
    const shop = generateShop({ seed: 77, jobs, dueRange: 1.5 * jobs });
    const { lmax } = await plan(shop, { ...BUDGET, staffing: (await plan(shop, { timeLimit: 3 })).staffing });
    const random = new Random(jobs);
    const others: number[] = [];
    while (others.length < samples) {
      others.push((await plan(shop, { ...BUDGET, staffing: randomStaffing(shop, random) })).lmax);
    }
    const better = others.filter((other) => other < lmax).length;
    // The upper end of Wilson's interval.
    const upper = (better + 1.92 + 1.96 * Math.sqrt((better * (samples - better)) / samples + 0.96)) / (samples + 3.84);
    row(jobs, lmax, Math.min(...others), median(others), `${better} of ${samples}`, `${Math.ceil(100 * upper)}%`);
  }
}
