// What the bound would be with one machine more.
import type { Bottleneck, Shop } from '@shopcrew/core-model';
import { type PreparedShop, prepareShop } from '@shopcrew/engine-classic';
import { leastBound } from './least-bound.ts';

export interface ExtraMachine {
  /** The group that sets today's bound. */
  machineGroup: string;
  /** Where operations name their machines: the one of which it takes over every second operation. */
  relieves: string | null;
  /** With today's people, and with one more for that group. */
  preemptiveBound: number;
  withNewWorker: number;
  /** The Lmax of a plan with it and today's people. Left out if it cannot beat today's plan, or there was no time. */
  lmax?: number;
}

/** The machines that the bottleneck's operations name, the one with most of their work first. */
export function machinesOf(shop: Shop, { jobs }: Bottleneck): string[] {
  const routes = new Map(shop.jobs.map(({ id, operations }) => [id, operations]));
  const work = new Map<string, number>();
  for (const { job, operations } of jobs) {
    for (const { machine, duration } of operations.flatMap((position) => routes.get(job)?.[position - 1] ?? [])) {
      if (machine !== undefined) work.set(machine, (work.get(machine) ?? 0) + duration);
    }
  }
  return [...work].sort((a, b) => b[1] - a[1]).map(([machine]) => machine);
}

/** The shop with the machine, which takes every second operation of the one that it `relieves`, by due date. */
export function withExtraMachine(
  shop: Shop,
  { machineGroup, relieves }: Pick<ExtraMachine, 'machineGroup' | 'relieves'>,
): Shop {
  const known = new Set(shop.machineGroups.flatMap(({ machines }) => machines));
  let added = 'new';
  while (known.has(added)) added += '+';
  let seen = 0;
  return {
    ...shop,
    machineGroups: shop.machineGroups.map((group) =>
      group.id === machineGroup ? { ...group, machines: [...group.machines, added] } : group,
    ),
    jobs: shop.jobs
      .toSorted((a, b) => a.due - b.due)
      .map((job) => ({
        ...job,
        operations: job.operations.map((each) =>
          each.machine === relieves && !each.status && seen++ % 2 === 1 ? { ...each, machine: added } : each,
        ),
      })),
  };
}

export function examineExtraMachine({ shop, workforce }: PreparedShop, bottleneck: Bottleneck): ExtraMachine {
  const { machineGroup } = bottleneck;
  const relieves = machinesOf(shop, bottleneck).at(0) ?? null;
  const larger = prepareShop(withExtraMachine(shop, { machineGroup, relieves }));
  const group = shop.machineGroups.findIndex(({ id }) => id === machineGroup);
  const withHire = { ...workforce, size: [...workforce.size, 1], skills: [...workforce.skills, [group]] };
  return {
    machineGroup,
    relieves,
    preemptiveBound: leastBound(larger, workforce),
    withNewWorker: leastBound(larger, withHire),
  };
}
