// Turns what the group bounds have proved into evidence for the shop's bound, and checks it apart from the flow and
// from LBSA. A failed check is a fault of ours, so it throws rather than let a false bound out.
import type { Bottleneck, JobOperations } from '@shopcrew/core-model';
import { nameShortage } from '@shopcrew/core-model/indexed';
import { staffingBound } from '@shopcrew/lbsa';
import type { GroupBound } from '@shopcrew/lower-bound';
import { measureOverload } from '@shopcrew/plan-checker';
import type { PreparedShop } from './prepared-shop.ts';

/** The overload that keeps `workers` people in these groups, whose bound is `proof`, from getting below `bound`. */
export function overloadOf(
  { shop, indexed }: PreparedShop,
  groups: readonly number[],
  proof: GroupBound | null,
  workers: number,
  bound: number,
): Omit<Bottleneck, 'limit'> {
  const jobs: JobOperations[] = [];
  const work = new Map<string, number>();
  for (const op of proof?.evidence(workers) ?? []) {
    const job = shop.jobs[indexed.job[op]].id;
    const group = shop.machineGroups[indexed.group[op]].id;
    if (jobs.at(-1)?.job !== job) jobs.push({ job, operations: [] });
    jobs[jobs.length - 1].operations.push(op - indexed.firstOperation[indexed.job[op]] + 1);
    work.set(group, (work.get(group) ?? 0) + indexed.duration[op]);
  }
  const machineGroups = groups
    .map((group) => shop.machineGroups[group].id)
    .sort((a, b) => (work.get(b) ?? 0) - (work.get(a) ?? 0));
  const claim = { bound, machineGroup: machineGroups[0], ...(groups.length > 1 && { machineGroups }), workers };
  const measured = measureOverload(shop, { ...claim, jobs });
  if (measured.work <= measured.capacity) {
    throw new Error(`The evidence for bound ${bound} of ${claim.machineGroup} does not hold`);
  }
  return { ...claim, ...measured, jobs };
}

function overload(prepared: PreparedShop, group: number, workers: number, bound: number): Omit<Bottleneck, 'limit'> {
  return overloadOf(prepared, [group], prepared.bounds[group], workers, bound);
}

/** The fewest workers that are not proved to be at least `lateness` late. One more than the machines, if none. */
function leastNeed(bound: GroupBound | null, lateness: number): number {
  if (!bound) return 0;
  let workers = 1;
  while (workers <= bound.machines && bound.proves(workers, lateness)) workers++;
  return workers;
}

/** The evidence that no allocation gets below `bound`, or, when `fixed`, that this staffing does not. */
export function findBottleneck(
  prepared: PreparedShop,
  staffing: readonly number[],
  bound: number,
  fixed: boolean,
): Bottleneck {
  const { shop, bounds, workforce } = prepared;
  const needs = bounds.map((each) => leastNeed(each, bound));
  const full = bounds.findIndex((each, group) => each && needs[group] > each.machines);
  if (full >= 0) return { ...overload(prepared, full, needs[full] - 1, bound), limit: 'machines' };

  const constrains = (group: number): boolean => needs[group] > staffing[group];
  if (fixed) {
    const group = needs.findIndex((_, each) => constrains(each));
    return { ...overload(prepared, group, staffing[group], bound), limit: 'staffing' };
  }
  const filled = prepared.method(workforce).fill(needs);
  const group = filled.feasible ? undefined : filled.short.find(constrains);
  if (filled.feasible || group === undefined) throw new Error(`Nothing rules out an allocation below bound ${bound}`);
  for (const rival of filled.short) {
    const isMeasuredBelow = rival === group && needs[rival] - 1 === staffing[group];
    if (needs[rival] > 1 && !isMeasuredBelow) overload(prepared, rival, needs[rival] - 1, bound);
  }
  return {
    ...overload(prepared, group, staffing[group], bound),
    limit: 'workers',
    shortage: nameShortage(shop, workforce, needs, filled.short),
  };
}

/**
 * The evidence for the same bound, about this staffing. Where several groups compete for people, the search may have
 * given the first allocation's bottleneck another person, and so have left a different group short.
 */
export function bottleneckAt(
  prepared: PreparedShop,
  staffing: readonly number[],
  first: Bottleneck | null,
): Bottleneck | null {
  if (!first?.shortage) return first;
  const group = prepared.shop.machineGroups.findIndex(({ id }) => id === first.machineGroup);
  return staffing[group] === first.workers ? first : findBottleneck(prepared, staffing, first.bound, false);
}

/** The overload that stands with a person at every machine. Null without work. */
export function bottleneckOfMachines(prepared: PreparedShop): Bottleneck | null {
  const everyMachine = prepared.bounds.map((bound) => bound?.machines ?? 0);
  const bound = staffingBound(prepared.bounds, everyMachine);
  return bound === -Infinity ? null : findBottleneck(prepared, everyMachine, bound, true);
}
