// Most groups are far from binding, and any rough schedule shows it. This one runs each lane strictly by due date, without
// preemption, and gives each free worker the ready lane that must start soonest. It costs O(tasks × lanes), in one
// loop that is quick even before it is compiled.
import type { GroupProblem } from './group-problem.ts';

const MOST_LANES = 32;

/** A lateness that the workers can reach. Infinity for a problem with many lanes. */
export function quickCeiling(
  { release, due, duration, lane, laneCount, byDue }: GroupProblem,
  workers: number,
): number {
  if (laneCount > MOST_LANES) return Infinity;
  /** By lane: its next task, or -1, and when that can start. */
  const head = new Int32Array(laneCount).fill(-1);
  const ready = new Float64Array(laneCount);
  /** By task. */
  const next = new Int32Array(lane.length);
  const latestStart = new Float64Array(lane.length);
  for (let i = byDue.length - 1; i >= 0; i--) {
    const task = byDue[i];
    next[task] = head[lane[task]];
    latestStart[task] = Math.min(due[task], next[task] < 0 ? Infinity : latestStart[next[task]]) - duration[task];
    head[lane[task]] = task;
    ready[lane[task]] = release[task];
  }

  const freeAt = new Float64Array(workers).fill(-Infinity);
  let lmax = -Infinity;
  for (let left = lane.length; left > 0; left--) {
    let worker = 0;
    for (let w = 1; w < workers; w++) if (freeAt[w] < freeAt[worker]) worker = w;
    let task = -1;
    let start = Infinity;
    for (let l = 0; l < laneCount; l++) {
      const possible = ready[l] > freeAt[worker] ? ready[l] : freeAt[worker];
      if (head[l] < 0 || possible > start || (possible === start && latestStart[head[l]] >= latestStart[task]))
        continue;
      task = head[l];
      start = possible;
    }
    freeAt[worker] = start + duration[task];
    lmax = Math.max(lmax, freeAt[worker] - due[task]);
    head[lane[task]] = next[task];
    if (next[task] >= 0) ready[lane[task]] = Math.max(freeAt[worker], release[next[task]]);
  }
  return lmax;
}
