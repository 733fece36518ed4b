// The thesis's shop as a relaxation of any shop. Everyone is there whenever the shop is open, nothing is changed over or waits
// for a part, and a step takes the least time that a person must give it. What is left of any plan is a plan of this shop with
// the same people in each group, in which no job is later. So this shop's bounds hold for the shop itself.
import { type Job, type Operation, quickestIn, type Shop } from '@shopcrew/core-model';
import { refusedKeys } from './accepts.ts';

export interface ClassicRelaxation {
  shop: Shop;
  /** The keys whose rules were dropped. With none, the shop is the same, and its bounds are as tight as the thesis's. */
  leftOut: string[];
}

function relaxedRoutes(shop: Shop): (job: Job) => Operation[] {
  const quickest = quickestIn(shop);
  const groupOf = new Map(shop.machineGroups.flatMap(({ id, machines }) => machines.map((machine) => [machine, id])));
  const nothing = { group: shop.machineGroups[0].id, duration: 0 };

  function relaxed(operation: Operation): Operation {
    const { machine, group, options, duration, unattended = 0, outside, status } = operation;
    const groups = new Set(options?.map((option) => groupOf.get(option.machine)));
    // Whoever is on a running step may be from any group.
    if (outside || status === 'running' || groups.size > 1) return nothing;
    const attended = options?.map((option) => ({
      ...option,
      duration: (option.duration ?? duration) - (option.unattended ?? unattended),
      unattended: 0,
    }));
    return {
      ...(machine === undefined ? { group: group ?? [...groups][0] } : { machine }),
      duration: quickest({ machine, group, options: attended, duration: duration - unattended }),
    };
  }
  return ({ operations }) => operations.map(relaxed);
}

/** For a valid shop. */
export function classicRelaxation(shop: Shop): ClassicRelaxation {
  const leftOut = refusedKeys(shop);
  if (leftOut.length === 0) return { shop, leftOut };
  const routeOf = relaxedRoutes(shop);
  const quickest = quickestIn(shop);
  const jobs = shop.jobs
    .filter(({ weight }) => weight !== 0)
    .map((job) => {
      const [first] = job.operations;
      const release = first.status === 'running' ? quickest(first) : (job.release ?? 0);
      return { id: job.id, release, due: job.due, operations: routeOf(job) };
    });
  return {
    shop: {
      machineGroups: shop.machineGroups.map(({ id, machines }) => ({ id, machines })),
      workerGroups: shop.workerGroups.map(({ id, size, skills, absent, pinnedTo }) => ({
        id,
        size,
        skills,
        absent,
        pinnedTo,
      })),
      jobs,
    },
    leftOut,
  };
}
