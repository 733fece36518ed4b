import { range } from '@shopcrew/primitives';
import type { Shop } from '../shop.ts';
import { teamOfWorkers } from './indexed-allocation.ts';
import { indexById } from './indexed-shop.ts';
import type { Workforce } from './workforce.ts';

/** A step that is under way when the plan starts. It is the first of its job. */
export interface RunningStep {
  job: number;
  group: number;
  /** The id of its machine, if it names one. */
  machine: string | undefined;
  /** The team that it names, if any. */
  team: number | undefined;
  remaining: number;
}

/** Those that name a machine or a group. */
export function runningSteps(shop: Shop): RunningStep[] {
  const steps = shop.jobs.flatMap(({ operations: [first] }, job) =>
    first.status === 'running' && first.duration > 0 && !first.options && !first.outside ? [{ job, ...first }] : [],
  );
  if (steps.length === 0) return [];
  const groupIndex = indexById(shop.machineGroups);
  const teamIndex = indexById(shop.workerGroups);
  const groupOf = new Map(shop.machineGroups.flatMap(({ id, machines }) => machines.map((machine) => [machine, id])));
  return steps.map(({ job, machine, group, worker, duration }) => ({
    job,
    group: groupIndex(group ?? groupOf.get(machine ?? '') ?? ''),
    machine,
    team: worker === undefined ? undefined : teamIndex(worker),
    remaining: duration,
  }));
}

/** By step: the workers who may be on it, ascending. */
export function ableWorkers(steps: readonly RunningStep[], { size, skills }: Workforce): number[][] {
  const teamOf = teamOfWorkers(size);
  return steps.map(({ group, team }) =>
    range(teamOf.length).filter(
      (worker) => (team ?? teamOf[worker]) === teamOf[worker] && skills[teamOf[worker]].includes(group),
    ),
  );
}

/**
 * Gives each step, or seat, a person of its own, by augmenting paths. `candidates` lists each step's people, the preferred first.
 * A step that is left without one gets -1.
 */
export function matchPeople(candidates: readonly (readonly number[])[]): number[] {
  const personOf = candidates.map(() => -1);
  const stepOf = new Map<number, number>();
  candidates.forEach((_, first) => {
    const reachedFrom = new Map<number, number>();
    const queue = [first];
    for (const step of queue) {
      let person = candidates[step].find((each) => !stepOf.has(each)) ?? -1;
      if (person >= 0) {
        for (let at: number | undefined = step; at !== undefined; at = reachedFrom.get(person)) {
          stepOf.set(person, at);
          const former = personOf[at];
          personOf[at] = person;
          person = former;
        }
        return;
      }
      for (const each of candidates[step].filter((other) => !reachedFrom.has(other))) {
        reachedFrom.set(each, step);
        queue.push(stepOf.get(each) ?? first);
      }
    }
  });
  return personOf;
}

/** Who there is, and where they may be put. */
export interface People {
  /** With the floaters. */
  workforce: Workforce;
  /** By worker: whether they float, and in which groups. Default: nobody floats. */
  floaters?: { floats: boolean[]; floatsIn: number[][] };
  /** By group: the fewest and the most people of its own. */
  least: readonly number[];
  most: readonly number[];
  running: RunningStep[];
}
