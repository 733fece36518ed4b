// Who is in which machine group, and when. Under a roster by shift only the plan's stations say that.
import type { Assignment, Floater, Plan, PlannedWorker, Shop, Staffing } from '@shopcrew/core-model';
import { type Interval, union } from '@shopcrew/primitives';
import { cached } from './waits/cached.ts';

/** One person's time in one group, whether or not they are on shift. */
export type Stay = [from: number, to: number, machineGroup: string];

/** By person, in order of time. The last stay has no end. Floaters have none. */
export function staysOf({ workers, stations }: Plan): Map<string, Stay[]> {
  const stays = new Map<string, Stay[]>();
  if (!stations) {
    for (const { id, machineGroup } of workers) if (machineGroup !== null) stays.set(id, [[0, Infinity, machineGroup]]);
    return stays;
  }
  for (const { worker, machineGroup, from } of stations) {
    const own = cached(stays, worker, () => []);
    const last = own.at(-1);
    if (last?.[2] === machineGroup) continue;
    if (last) last[1] = from;
    own.push([from, Infinity, machineGroup]);
  }
  return stays;
}

export interface Posting {
  worker: PlannedWorker;
  spans: Interval[];
}

/** Returns a function that says who is in any of some groups, and when. A floater is always in every group that they visit. */
export function postingsIn(plan: Plan): (groups: string[]) => Posting[] {
  const stays = staysOf(plan);
  for (const { worker, machineGroups } of plan.floating?.workers ?? []) {
    stays.set(
      worker,
      machineGroups.map((group) => [0, Infinity, group]),
    );
  }
  const byGroup = new Map<string, [person: number, span: Interval][]>();
  plan.workers.forEach(({ id }, person) => {
    for (const [from, to, group] of stays.get(id) ?? []) cached(byGroup, group, () => []).push([person, [from, to]]);
  });
  return (groups) => {
    const byPerson = new Map<number, Interval[]>();
    for (const [person, span] of groups.flatMap((group) => byGroup.get(group) ?? [])) {
      cached(byPerson, person, () => []).push(span);
    }
    return [...byPerson].map(([person, spans]) => ({ worker: plan.workers[person], spans: union(spans) }));
  };
}

/** As in a plan, but only those who are in one group from start to end have a place. */
export interface Placement {
  workers: PlannedWorker[];
  assignments: Assignment[];
  staffing: Staffing;
  /** Those who change station, with their groups and how often they change. */
  changers: Floater[];
}

export function placementOf({ machineGroups }: Shop, plan: Plan): Placement {
  if (!plan.stations) {
    return { workers: plan.workers, assignments: plan.assignments, staffing: plan.staffing, changers: [] };
  }
  const stays = staysOf(plan);
  const ids = machineGroups.map(({ id }) => id);
  const staffing = new Map(ids.map((id) => [id, 0]));
  const assignments = new Map<string, Assignment>();
  const changers: Floater[] = [];
  const workers = plan.workers.map(({ id, workerGroup }) => {
    const groups = stays.get(id)?.map(([, , group]) => group) ?? [];
    if (groups.length > 1) {
      changers.push({
        worker: id,
        machineGroups: ids.filter((each) => groups.includes(each)),
        moves: groups.length - 1,
      });
    }
    if (groups.length !== 1) return { id, workerGroup, machineGroup: null };
    const [machineGroup] = groups;
    const key = JSON.stringify([workerGroup, machineGroup]);
    cached(assignments, key, () => ({ workerGroup, machineGroup, workers: 0 })).workers++;
    staffing.set(machineGroup, (staffing.get(machineGroup) ?? 0) + 1);
    return { id, workerGroup, machineGroup };
  });
  return { workers, assignments: [...assignments.values()], staffing: Object.fromEntries(staffing), changers };
}
