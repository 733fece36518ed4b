// The flow network of one trial lateness: item → stretch → interval → sink.
// Intervals lie between consecutive window ends of the whole group, and stretches between those of one lane. An item
// reaches a contiguous range of its lane's stretches without limit. A stretch reaches a contiguous range of
// intervals, each up to its length, which is what one machine can do. An interval passes on workers × length.
// The ranges stay implicit: only arcs that carry flow are stored.
import { firstAtLeast } from '@shopcrew/primitives';
import { ArcTable } from './arc-table.ts';
import type { PreemptiveSchedule } from './constructive.ts';
import type { Workload } from './workload.ts';

/** Nodes are numbered items first, then stretches, then intervals. Each array is by node. */
export interface Network {
  /** By item: the work that has no place yet. */
  unplaced: Float64Array;
  /** The node has an arc to each node from `from` up to, but not including, `to`. */
  from: Int32Array;
  to: Int32Array;
  /** Of each arc into the node. */
  capacity: Float64Array;
  /** What the node can still pass to the sink. */
  spare: Float64Array;
  arcs: ArcTable;
}

/** Merges the window ends into one list of times, and numbers each lane's stretches. */
function layOut(
  workload: Workload,
  lateness: number,
): { times: number[]; from: Int32Array; to: Int32Array; intervals: number } {
  const { release, due, lane, laneCount, byRelease, byDue } = workload;
  const itemCount = lane.length;
  // A lane has two window ends an item, so that many node numbers are kept for its stretches.
  const nextStretch = new Int32Array(laneCount + 1);
  nextStretch[0] = itemCount;
  for (let item = 0; item < itemCount; item++) nextStretch[lane[item] + 1] += 2;
  for (let l = 0; l < laneCount; l++) nextStretch[l + 1] += nextStretch[l];
  const intervals = 3 * itemCount;
  const from = new Int32Array(5 * itemCount);
  const to = new Int32Array(5 * itemCount);
  const openStretch = new Int32Array(laneCount).fill(-1);
  const times: number[] = [];

  for (let i = 0, j = 0; j < itemCount;) {
    const opens = i < itemCount && release[byRelease[i]] <= due[byDue[j]] + lateness;
    const item = opens ? byRelease[i++] : byDue[j++];
    const time = opens ? release[item] : due[item] + lateness;
    if (times.length === 0 || times[times.length - 1] < time) times.push(time);
    const interval = intervals + times.length - 1;
    let stretch = openStretch[lane[item]];
    if (stretch < 0 || from[stretch] < interval) {
      if (stretch >= 0) to[stretch] = interval;
      stretch = nextStretch[lane[item]]++;
      openStretch[lane[item]] = stretch;
      from[stretch] = interval;
    }
    (opens ? from : to)[item] = stretch;
  }
  return { times, from, to, intervals };
}

/** The network, carrying the part of `start` that is not too late. No window may be empty at `lateness`. */
export function buildNetwork(start: Omit<PreemptiveSchedule, 'lmax'>, workers: number, lateness: number): Network {
  const { workload, pieces } = start;
  const { times, from, to, intervals } = layOut(workload, lateness);
  const nodeCount = intervals + times.length - 1;
  const capacity = new Float64Array(nodeCount).fill(Infinity);
  const spare = new Float64Array(nodeCount);
  for (let t = 0; t + 1 < times.length; t++) {
    capacity[intervals + t] = times[t + 1] - times[t];
    spare[intervals + t] = workers * capacity[intervals + t];
  }

  const unplaced = workload.duration.slice();
  const arcs = new ArcTable(nodeCount);
  for (let i = 0; i < pieces.length; i += 3) {
    const item = pieces[i];
    const end = Math.min(pieces[i + 2], workload.due[item] + lateness);
    let now = pieces[i + 1];
    let t = firstAtLeast(times, now + 1) - 1;
    for (let stretch = firstAtLeast(to, intervals + t + 1, from[item], to[item]); now < end; stretch++) {
      const entered = now;
      for (; now < end && intervals + t < to[stretch]; t++) {
        const amount = Math.min(end, times[t + 1]) - now;
        arcs.add(stretch, intervals + t, amount);
        spare[intervals + t] -= amount;
        now += amount;
      }
      arcs.add(item, stretch, now - entered);
      unplaced[item] -= now - entered;
    }
  }
  return { unplaced, from, to, capacity, spare, arcs };
}
