// The preemptive one-machine bound (§2.2 of the thesis; Carlier, 1982): the most, over sets of tasks, of earliest
// release + work − latest due date. Preemptive earliest-due-date reaches it. Adding tasks from the last release to the
// first finds the set in O(n log n).
import { DueForest } from './due-forest.ts';
import type { GroupProblem } from './group-problem.ts';

/** Tasks that cannot all be less late than `release` + their `work` at full speed − `due`. */
export interface TightSet {
  /** By task: 1 for a member. */
  members: Uint8Array;
  release: number;
  work: number;
  due: number;
}

function tightestSet(problem: GroupProblem, speed: number): TightSet {
  const { release, due, duration, lane, byRelease } = problem;
  const forest = new DueForest(problem);
  let worst = -Infinity;
  let first = 0;
  let last = 0;
  for (let i = byRelease.length - 1; i >= 0; i--) {
    const task = byRelease[i];
    forest.set(task, duration[task] / speed);
    const lateness = release[task] + forest.lateness(lane[task]);
    if (lateness <= worst) continue;
    worst = lateness;
    first = task;
    last = forest.latest(lane[task]);
  }
  const members = new Uint8Array(lane.length);
  let work = 0;
  for (let task = 0; task < lane.length; task++) {
    if (lane[task] !== lane[first] || release[task] < release[first] || due[task] > due[last]) continue;
    members[task] = 1;
    work += duration[task];
  }
  return { members, release: release[first], work, due: due[last] };
}

/** The tightest set on any one machine. It is exact when every lane has a worker. */
export function machineSet(problem: GroupProblem): TightSet {
  return tightestSet(problem, 1);
}

/** The tightest set when the whole group is one machine of speed `workers`. It is exact for one worker. */
export function pooledSet(problem: GroupProblem, workers: number): TightSet {
  return tightestSet({ ...problem, lane: new Int32Array(problem.lane.length), laneCount: 1 }, workers);
}

export function boundOfSet({ release, work, due }: TightSet, speed: number): number {
  return release + Math.ceil(work / speed) - due;
}
