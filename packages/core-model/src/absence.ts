import { presentIn } from './people.ts';
import type { Shop } from './shop.ts';
import { validateShop } from './validation/validate-shop.ts';

/** The shop with this many more people of each team absent. A running step whose person leaves goes to anyone trained. */
export function withAbsences(shop: Shop, leaving: readonly number[]): Shop {
  const workerGroups = shop.workerGroups.map((team, t) =>
    leaving[t] > 0 ? { ...team, absent: team.size - presentIn(team) + leaving[t] } : team,
  );
  const left = new Map(workerGroups.map((team) => [team.id, presentIn(team)]));
  const jobs = shop.jobs.map((job) => {
    const { worker, ...unnamed } = job.operations[0];
    if (worker === undefined) return job;
    left.set(worker, (left.get(worker) ?? 0) - 1);
    return (left.get(worker) ?? 0) >= 0 ? job : { ...job, operations: job.operations.with(0, unnamed) };
  });
  return validateShop({ ...shop, workerGroups, jobs });
}
