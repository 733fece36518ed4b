// The preemptive one-machine bound (§2.2 of the thesis; Carlier, 1982): the most, over sets of items, of earliest
// release + work − latest due date. Preemptive earliest-due-date reaches it. Adding items from the last release to the
// first finds the set in O(n log n).
import { sum } from '@shopcrew/primitives';
import { DueForest } from './due-forest.ts';
import { GROUP_BOUND } from './tuning.ts';
import { changed, type Workload } from './workload.ts';

/** At least `work` is released from `release` on, and is due by `due`. */
export interface Load {
  release: number;
  work: number;
  due: number;
}

export interface TightSet extends Load {
  /** By item: 1 for a member. */
  members: Uint8Array;
}

function tightestSet(workload: Workload, speed: number): TightSet {
  const { release, due, duration, lane, byRelease } = workload;
  const forest = new DueForest(workload);
  let worst = -Infinity;
  let first = 0;
  let last = 0;
  for (let i = byRelease.length - 1; i >= 0; i--) {
    const item = byRelease[i];
    forest.set(item, duration[item] / speed);
    const lateness = release[item] + forest.lateness(lane[item]);
    if (lateness <= worst) continue;
    worst = lateness;
    first = item;
    last = forest.latest(lane[item]);
  }
  const members = new Uint8Array(lane.length);
  let work = 0;
  for (let item = 0; item < lane.length; item++) {
    if (lane[item] !== lane[first] || release[item] < release[first] || due[item] > due[last]) continue;
    members[item] = 1;
    work += duration[item];
  }
  return { members, release: release[first], work, due: due[last] };
}

/** The tightest set on any one machine. It is exact when every lane has a worker. */
export function machineSet(workload: Workload): TightSet {
  return tightestSet(workload, 1);
}

/** The lateness if each lane runs strictly by due date. `machineSet` proves no more than this, which costs only O(n). */
export function machineCeiling({ release, due, duration, lane, laneCount, byDue }: Workload): number {
  const freeAt = new Float64Array(laneCount).fill(-Infinity);
  let lmax = -Infinity;
  for (let i = 0; i < byDue.length; i++) {
    const item = byDue[i];
    const end = Math.max(freeAt[lane[item]], release[item]) + duration[item];
    freeAt[lane[item]] = end;
    lmax = Math.max(lmax, end - due[item]);
  }
  return lmax;
}

/** The tightest set when the whole group is one machine of speed `workers`. It is exact for one worker. */
export function pooledSet(workload: Workload, workers: number): TightSet {
  return tightestSet(changed(workload, { lane: new Int32Array(workload.lane.length), laneCount: 1 }), workers);
}

export function boundOfSet({ release, work, due }: Load, speed: number): number {
  return release + Math.ceil(work / speed) - due;
}

/** The work that is due by each of some dates, and the work that is released from each of some dates on. */
export function loadsOf({ release, due, duration, byRelease, byDue }: Workload): Load[] {
  const step = Math.ceil(duration.length / GROUP_BOUND.loadSteps);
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

export function membersOf({ release, due }: Workload, load: Load): Uint8Array {
  const members = new Uint8Array(release.length);
  for (let item = 0; item < members.length; item++) {
    members[item] = release[item] >= load.release && due[item] <= load.due ? 1 : 0;
  }
  return members;
}
