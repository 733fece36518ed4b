// Most groups are far from binding, and any rough schedule shows it. This one runs each lane strictly by due date, without
// preemption, and gives each free worker the ready lane that must start soonest. It costs O(items × lanes), in one
// loop that is quick even before it is compiled.
import { GROUP_BOUND } from './tuning.ts';
import type { Workload } from './workload.ts';

/** A lateness that the workers can reach. Infinity for a workload with many lanes. */
export function quickCeiling({ release, due, duration, lane, laneCount, byDue }: Workload, workers: number): number {
  if (laneCount > GROUP_BOUND.mostLanesForRough) return Infinity;
  /** By lane: its next item, or -1, and when that can start. */
  const head = new Int32Array(laneCount).fill(-1);
  const ready = new Float64Array(laneCount);
  /** By item. */
  const next = new Int32Array(lane.length);
  const latestStart = new Float64Array(lane.length);
  for (let i = byDue.length - 1; i >= 0; i--) {
    const item = byDue[i];
    next[item] = head[lane[item]];
    latestStart[item] = Math.min(due[item], next[item] < 0 ? Infinity : latestStart[next[item]]) - duration[item];
    head[lane[item]] = item;
    ready[lane[item]] = release[item];
  }

  const freeAt = new Float64Array(workers).fill(-Infinity);
  let lmax = -Infinity;
  for (let left = lane.length; left > 0; left--) {
    let worker = 0;
    for (let w = 1; w < workers; w++) if (freeAt[w] < freeAt[worker]) worker = w;
    let item = -1;
    let start = Infinity;
    for (let l = 0; l < laneCount; l++) {
      const possible = ready[l] > freeAt[worker] ? ready[l] : freeAt[worker];
      if (head[l] < 0 || possible > start || (possible === start && latestStart[head[l]] >= latestStart[item])) {
        continue;
      }
      item = head[l];
      start = possible;
    }
    freeAt[worker] = start + duration[item];
    lmax = Math.max(lmax, freeAt[worker] - due[item]);
    head[lane[item]] = next[item];
    if (next[item] >= 0) ready[lane[item]] = Math.max(freeAt[worker], release[next[item]]);
  }
  return lmax;
}
