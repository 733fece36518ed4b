// The constructive algorithm (§2.3.1 of the thesis): each machine runs its work by earliest due date, with preemption,
// and the workers take the machines whose own Lmax is largest. The thesis chooses anew at every time unit. We choose
// at releases and completions and hand over at most one machine for each, so the cost is O(n log n) in any unit.
// The result is a real preemptive schedule: an upper limit on the group bound, and the flow's starting point.
import { IndexedHeap } from '@shopcrew/primitives';
import { DueForest } from './due-forest.ts';
import type { Workload } from './workload.ts';

export interface PreemptiveSchedule {
  workload: Workload;
  lmax: number;
  /** Task, start and end of each piece of work, one after another. */
  pieces: number[];
}

export function constructSchedule(workload: Workload, workers: number): PreemptiveSchedule {
  const { release, due, duration, lane, laneCount, byRelease } = workload;
  const forest = new DueForest(workload);
  // Lanes. A waiting one gets later as time passes and a running one does not, so none of these keys ever goes stale.
  const waiting = new IndexedHeap(laneCount);
  const running = new IndexedHeap(laneCount);
  const finishing = new IndexedHeap(laneCount);
  /** By running lane. */
  const current = new Int32Array(laneCount);
  const since = new Float64Array(laneCount);
  const pieces: number[] = [];
  let lmax = -Infinity;
  let now = 0;

  function run(l: number): void {
    current[l] = forest.first(l);
    since[l] = now;
    running.set(l, now + forest.lateness(l));
    finishing.set(l, now + forest.remaining(current[l]));
  }

  function bookWork(l: number): void {
    if (now === since[l]) return;
    const item = current[l];
    pieces.push(item, since[l], now);
    forest.set(item, forest.remaining(item) - (now - since[l]));
    lmax = Math.max(lmax, now - due[item]);
  }

  function pause(l: number): void {
    bookWork(l);
    running.delete(l);
    finishing.delete(l);
    if (forest.lateness(l) > -Infinity) waiting.set(l, -forest.lateness(l));
  }

  for (let next = 0; next < byRelease.length || running.size > 0;) {
    now = Math.min(finishing.topKey, next < byRelease.length ? release[byRelease[next]] : Infinity);
    let events = 0;
    for (; finishing.topKey === now; events++) pause(finishing.top);
    for (; next < byRelease.length && release[byRelease[next]] === now; events++) {
      const item = byRelease[next++];
      const l = lane[item];
      const wasRunning = running.has(l);
      if (wasRunning) bookWork(l);
      forest.set(item, duration[item]);
      if (wasRunning) run(l);
      else waiting.set(l, -forest.lateness(l));
    }
    while (waiting.size > 0 && running.size < workers) run(waiting.pop());
    for (; events > 0 && now - waiting.topKey > running.topKey; events--) {
      const urgent = waiting.pop();
      pause(running.top);
      run(urgent);
    }
  }
  return { workload, lmax, pieces };
}
