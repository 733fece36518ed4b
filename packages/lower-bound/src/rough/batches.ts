// A ceiling for any number of workers from one pass over the items. They are cut into a few batches by due date, and each
// batch waits for the one before it and for its own last release. With preemption it then takes as long as its busiest
// lane or as its work shared among the workers, whichever is more (McNaughton, 1959).
import { largest, range, sum } from '@shopcrew/primitives';
import type { Workload } from '../workload.ts';
import { ROUGH } from './tuning.ts';

export interface Batch {
  lastRelease: number;
  firstDue: number;
  work: number;
  mostInALane: number;
}

function batchOf({ release, due, duration, lane, laneCount }: Workload, items: Int32Array): Batch {
  const laneWork = new Float64Array(laneCount);
  let lastRelease = -Infinity;
  for (let i = 0; i < items.length; i++) {
    laneWork[lane[items[i]]] += duration[items[i]];
    if (release[items[i]] > lastRelease) lastRelease = release[items[i]];
  }
  return { lastRelease, firstDue: due[items[0]], work: sum(laneWork), mostInALane: largest(laneWork) };
}

export function batchesOf(workload: Workload): Batch[] {
  const { byDue } = workload;
  const size = Math.ceil(byDue.length / ROUGH.batches);
  return range(Math.ceil(byDue.length / size)).map((i) => batchOf(workload, byDue.subarray(i * size, (i + 1) * size)));
}

/** A lateness that the workers can reach. */
export function batchCeiling(batches: readonly Batch[], workers: number): number {
  let now = -Infinity;
  let lmax = -Infinity;
  for (const { lastRelease, firstDue, work, mostInALane } of batches) {
    now = Math.max(now, lastRelease) + Math.max(mostInALane, Math.ceil(work / workers));
    lmax = Math.max(lmax, now - firstDue);
  }
  return lmax;
}
