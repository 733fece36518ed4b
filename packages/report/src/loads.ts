import type { Plan, Shop } from '@shopcrew/core-model';
import { largest, sum } from '@shopcrew/primitives';
import type { DispatchRow } from './dispatch.ts';

export interface GroupLoad {
  work: number;
  /** The share of the whole plan for which its people are busy. A floater counts by their share of work here. */
  busy: number;
}

/** By machine group. A running step is left out, as it is from the bounds. */
export function groupLoads(shop: Shop, plan: Plan, rows: DispatchRow[]): GroupLoad[] {
  const index = new Map(shop.machineGroups.map(({ id }, group) => [id, group]));
  const work = shop.machineGroups.map(() => 0);
  const floaters = new Map(
    plan.floaters.map((worker): [string | null, Map<number, number>] => [worker, new Map<number, number>()]),
  );
  for (const { machineGroup, worker, start, end, running } of rows) {
    if (running) continue;
    const group = index.get(machineGroup) ?? 0;
    const own = floaters.get(worker);
    work[group] += end - start;
    own?.set(group, (own.get(group) ?? 0) + end - start);
  }
  const people = shop.machineGroups.map(({ id }) => plan.staffing[id]);
  for (const own of floaters.values()) {
    const total = sum([...own.values()]);
    for (const [group, part] of own) people[group] += part / total;
  }
  const length = largest(plan.jobs.map(({ completion }) => completion));
  return work.map((each, group) => ({ work: each, busy: each > 0 ? each / (people[group] * length) : 0 }));
}
