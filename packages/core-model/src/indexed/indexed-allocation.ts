import { range } from '@shopcrew/primitives';
import { type AllocationMatrix, staffingOf, type Workforce } from './workforce.ts';

/** In `IndexedAllocation.group`, for someone who fits nowhere. */
export const UNASSIGNED = -1;
/** In `IndexedAllocation.group`, for someone who may serve several groups. */
export const FLOATING = -2;

/** An allocation person by person. Workers are numbered team by team. */
export interface IndexedAllocation {
  /** By worker. */
  team: Int32Array;
  group: Int32Array;
  /** By group: its own workers, without the floaters. */
  staffing: number[];
  /** By worker: the groups that a floater may serve, ascending; empty for anyone else. Default: nobody floats. */
  floatsIn?: number[][];
  /** By running step: its machine and its worker. Default: nothing is running. */
  onRunning?: { machine: number; worker: number }[];
  /** When those machines and workers are free. */
  freeAt?: ResourceTimes;
}

/** The matrix places those who do not float. `floats` is by worker. */
export function indexAllocation(
  workforce: Workforce,
  matrix: AllocationMatrix,
  floats: readonly boolean[] = [],
): IndexedAllocation {
  const team = teamOfWorkers(workforce.size);
  const seats = matrix.map((row, t) =>
    row.flatMap((workers, k) => range(workers).map(() => workforce.skills[t][k])).reverse(),
  );
  const group = team.map((t, worker) => (floats[worker] ? FLOATING : (seats[t].pop() ?? UNASSIGNED)));
  return { team, group, staffing: staffingOf(workforce, matrix) };
}

/** By worker, from the sizes of the teams. */
export function teamOfWorkers(sizes: readonly number[]): Int32Array {
  return Int32Array.from(sizes.flatMap((size, team) => range(size).map(() => team)));
}

/** Floaters who serve the same groups, and so can stand in for each other. */
export interface FloaterClass {
  groups: number[];
  workers: number[];
}

/** Those who serve fewest groups come first. */
export function floaterClasses({ floatsIn = [] }: IndexedAllocation): FloaterClass[] {
  const classes = new Map<string, FloaterClass>();
  floatsIn.forEach((groups, worker) => {
    if (groups.length === 0) return;
    const found = classes.get(groups.join()) ?? { groups, workers: [] };
    classes.set(groups.join(), found);
    found.workers.push(worker);
  });
  return [...classes.values()].sort((a, b) => a.groups.length - b.groups.length);
}

/** A time for each machine and each worker, such as when it is first free. -Infinity for one without any. */
export interface ResourceTimes {
  machines: Float64Array;
  workers: Float64Array;
}

export function noResourceTimes(machineCount: number, workerCount: number): ResourceTimes {
  return {
    machines: new Float64Array(machineCount).fill(-Infinity),
    workers: new Float64Array(workerCount).fill(-Infinity),
  };
}
