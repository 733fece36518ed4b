// The preemptive one-machine bound (§2.2 of the thesis; Carlier, 1982): the most, over sets of tasks, of earliest
// release + work − latest due date. Preemptive earliest-due-date reaches it. Adding tasks from the last release to the
// first finds the set in O(n log n).
import { sum } from '@shopcrew/primitives';
import { DueForest } from './due-forest.ts';
import type { GroupProblem } from './group-problem.ts';

/** At least `work` is released from `release` on, and is due by `due`. */
export interface Load {
  release: number;
  work: number;
  due: number;
}

export interface TightSet extends Load {
  /** By task: 1 for a member. */
  members: Uint8Array;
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

export function boundOfSet({ release, work, due }: Load, speed: number): number {
  return release + Math.ceil(work / speed) - due;
}

const LOAD_STEPS = 16;

/** The work that is due by each of some dates, and the work that is released from each of some dates on. */
export function loadsOf({ release, due, duration, byRelease, byDue }: GroupProblem): Load[] {
  const step = Math.ceil(duration.length / LOAD_STEPS);
  const whole = { release: release[byRelease[0]], work: sum(duration), due: due[byDue[byDue.length - 1]] };
  const loads = [whole];
  for (let i = 0, dueWork = 0, laterWork = whole.work; i < duration.length; i++) {
    dueWork += duration[byDue[i]];
    if (i % step === step - 1) {
      loads.push({ release: whole.release, work: dueWork, due: due[byDue[i]] });
      loads.push({ release: release[byRelease[i]], work: laterWork, due: whole.due });
    }
    laterWork -= duration[byRelease[i]];
  }
  return loads;
}

export function membersOf({ release, due }: GroupProblem, load: Load): Uint8Array {
  const members = new Uint8Array(release.length);
  for (let task = 0; task < members.length; task++)
    members[task] = +(release[task] >= load.release && due[task] <= load.due);
  return members;
}
