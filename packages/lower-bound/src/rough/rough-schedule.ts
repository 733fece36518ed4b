// Most groups are far from binding, and any rough schedule shows it. This one runs each lane by due date, without
// preemption, and gives each free worker the ready lane that must start soonest. Rather than wait, a worker takes an item
// out of turn. It costs O(items × lanes).
import type { Workload } from '../workload.ts';
import { ROUGH } from './tuning.ts';

export interface RoughSchedule {
  lmax: number;
  /** By item. */
  start: Float64Array;
}

/** The items that are left in each lane, in order of due date. -1 ends a list. */
interface LaneLists {
  /** By lane. */
  head: Int32Array;
  freeAt: Float64Array;
  /** By item. */
  next: Int32Array;
  latestStart: Float64Array;
}

function listLanes({ due, duration, lane, laneCount, byDue }: Workload): LaneLists {
  const head = new Int32Array(laneCount).fill(-1);
  const next = new Int32Array(lane.length);
  const latestStart = new Float64Array(lane.length);
  const lists = { head, freeAt: new Float64Array(laneCount).fill(-Infinity), next, latestStart };
  for (let i = byDue.length - 1; i >= 0; i--) {
    const item = byDue[i];
    const follower = head[lane[item]];
    next[item] = follower;
    latestStart[item] = (follower < 0 ? due[item] : Math.min(due[item], latestStart[follower])) - duration[item];
    head[lane[item]] = item;
  }
  return lists;
}

/** Takes the first item of the lane that can start soonest, and among those must start soonest. */
function takeNext({ head, freeAt, next, latestStart }: LaneLists, release: Float64Array, now: number): number {
  let chosen = 0;
  let soonest = Infinity;
  let urgency = Infinity;
  for (let lane = 0; lane < head.length; lane++) {
    const item = head[lane];
    if (item < 0) continue;
    const start = Math.max(now, freeAt[lane], release[item]);
    if (start > soonest || (start === soonest && latestStart[item] >= urgency)) continue;
    chosen = lane;
    soonest = start;
    urgency = latestStart[item];
  }
  const item = soonest > now ? takeOutOfTurn(head, next, freeAt, release, now) : -1;
  if (item >= 0) return item;
  const first = head[chosen];
  head[chosen] = next[first];
  return first;
}

/** Takes an item that can start now, or returns -1. */
function takeOutOfTurn(
  head: Int32Array,
  next: Int32Array,
  freeAt: Float64Array,
  release: Float64Array,
  now: number,
): number {
  for (let lane = 0; lane < head.length; lane++) {
    if (head[lane] < 0 || freeAt[lane] > now) continue;
    for (let before = head[lane], i = 0; next[before] >= 0 && i < ROUGH.mostOutOfTurn; i++) {
      const item = next[before];
      if (release[item] <= now) {
        next[before] = next[item];
        return item;
      }
      before = item;
    }
  }
  return -1;
}

/** A schedule that the workers can keep. Undefined for a workload with many lanes. */
export function roughSchedule(workload: Workload, workers: number): RoughSchedule | undefined {
  const { release, due, duration, lane, laneCount, byRelease } = workload;
  if (laneCount > ROUGH.mostLanes) return undefined;
  const lists = listLanes(workload);
  const laneFreeAt = lists.freeAt;
  const freeAt = new Float64Array(workers).fill(release[byRelease[0]]);
  const rough = { lmax: -Infinity, start: new Float64Array(lane.length) };
  for (let left = lane.length; left > 0; left--) {
    let worker = 0;
    for (let w = 1; w < workers; w++) if (freeAt[w] < freeAt[worker]) worker = w;
    const item = takeNext(lists, release, freeAt[worker]);
    const start = Math.max(freeAt[worker], laneFreeAt[lane[item]], release[item]);
    const end = start + duration[item];
    rough.start[item] = start;
    rough.lmax = Math.max(rough.lmax, end - due[item]);
    freeAt[worker] = end;
    laneFreeAt[lane[item]] = end;
  }
  return rough;
}
