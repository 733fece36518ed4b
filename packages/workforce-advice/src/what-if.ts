// What the bound would be with one person fewer, or one machine more.
import { type PreparedShop, prepareShop } from '@shopcrew/allocation';
import type { Bottleneck, Headcount, Shop } from '@shopcrew/core-model';
import { nameAllocation } from '@shopcrew/core-model/indexed';
import { psp } from '@shopcrew/feasibility-psp';
import { sum } from '@shopcrew/primitives';
import { finiteOrNull, leastBound, needsFor } from './least-bound.ts';

export interface Absence {
  workerGroup: string;
  /** With one of them absent. Null if the shop could then not be staffed without floaters. */
  preemptiveBound: number | null;
}

export interface ExtraMachine {
  /** The group that sets today's bound. */
  machineGroup: string;
  /** Where operations name their machines: the one of which it takes over every second operation. */
  relieves: string | null;
  /** With today's people, and with one more for that group. */
  preemptiveBound: number;
  withNewWorker: number;
}

/** `spare` can all be away at once, and the bound stays `today`. The absences are worst first. */
export function examineAbsences(prepared: PreparedShop, today: number): { absences: Absence[]; spare: Headcount[] } {
  const { shop, workforce } = prepared;
  const allocator = psp(workforce);
  allocator.fill(needsFor(prepared, today) ?? []);
  const matrix = allocator.matrix();
  const bySkills = new Map<string, number>();
  const rows = workforce.size.flatMap((size, team) => {
    if (size === 0) return [];
    const key = workforce.skills[team].join();
    const bound =
      sum(matrix[team]) < size
        ? today
        : (bySkills.get(key) ?? leastBound(prepared, { ...workforce, size: workforce.size.with(team, size - 1) }));
    bySkills.set(key, bound);
    return [{ workerGroup: shop.workerGroups[team].id, bound }];
  });
  return {
    absences: rows
      .sort((a, b) => b.bound - a.bound || 0)
      .map(({ workerGroup, bound }) => ({ workerGroup, preemptiveBound: finiteOrNull(bound) })),
    spare: nameAllocation(shop, workforce, matrix).unassigned,
  };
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

export function examineExtraMachine({ shop, workforce }: PreparedShop, bottleneck: Bottleneck): ExtraMachine {
  const { machineGroup } = bottleneck;
  const relieves = machinesOf(shop, bottleneck).at(0) ?? null;
  const known = new Set(shop.machineGroups.flatMap(({ machines }) => machines));
  let added = 'new';
  while (known.has(added)) added += '+';
  let seen = 0;
  const larger = prepareShop({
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
  });
  const group = shop.machineGroups.findIndex(({ id }) => id === machineGroup);
  const withHire = { ...workforce, size: [...workforce.size, 1], skills: [...workforce.skills, [group]] };
  return {
    machineGroup,
    relieves,
    preemptiveBound: leastBound(larger, workforce),
    withNewWorker: leastBound(larger, withHire),
  };
}
