import type { HopelessJob } from './plan.ts';
import type { Shop } from './shop.ts';

/** The shop in which each of those jobs is due when it could finish at the soonest. Its lateness is what planning can change. */
export function withSoonestDates(shop: Shop, setAside: readonly HopelessJob[]): Shop {
  if (setAside.length === 0) return shop;
  const soonest = new Map(setAside.map(({ job, completion }) => [job, completion]));
  const jobs = shop.jobs.map((job) => {
    const due = soonest.get(job.id);
    return due === undefined ? job : { ...job, due };
  });
  return { ...shop, jobs };
}
