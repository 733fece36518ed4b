// The thesis's own way to a group's bound (§2.3.1): start from the constructive schedule's lateness, lower it by one,
// and solve the whole flow again until it no longer fits. It is the benchmark's baseline, and a second opinion.
import { type IndexedShop, machinesIn } from '@shopcrew/core-model/indexed';
import type { Bound, Bounds } from '@shopcrew/lbsa';
import { constructSchedule, type Workload, groupWorkloads } from '@shopcrew/lower-bound';
import { firstAtLeast, sum } from '@shopcrew/primitives';
import { PlainFlow } from './plain-flow.ts';

/** Source → task → (lane, interval) → interval → sink. */
function fits({ release, due, duration, lane, laneCount }: Workload, workers: number, lateness: number): boolean {
  const times = [...new Set([...release, ...due.map((time) => time + lateness)])].sort((a, b) => a - b);
  const source = 0;
  const sink = 1;
  const tasks = 2;
  const intervals = tasks + lane.length;
  const cell = (l: number, t: number): number => intervals + (l + 1) * times.length + t;
  const flow = new PlainFlow(cell(laneCount, 0));
  for (let t = 0; t + 1 < times.length; t++) {
    flow.addArc(intervals + t, sink, workers * (times[t + 1] - times[t]));
    for (let l = 0; l < laneCount; l++) flow.addArc(cell(l, t), intervals + t, times[t + 1] - times[t]);
  }
  for (let task = 0; task < lane.length; task++) {
    flow.addArc(source, tasks + task, duration[task]);
    for (let t = firstAtLeast(times, release[task]); times[t] < due[task] + lateness; t++) {
      flow.addArc(tasks + task, cell(lane[task], t), duration[task]);
    }
  }
  return flow.maximise(source, sink) === sum(duration);
}

function thesisBound(workload: Workload, machines: number): Bound {
  const known = new Map<number, number>();
  const exact = (workers: number): number => {
    let lateness = known.get(workers);
    if (lateness !== undefined) return lateness;
    for (lateness = constructSchedule(workload, workers).lmax; fits(workload, workers, lateness - 1);) lateness--;
    known.set(workers, lateness);
    return lateness;
  };
  const work = sum(workload.duration);
  return {
    machines,
    pressure: (workers) => work / workers,
    estimate: exact,
    atMost: (workers, lateness) => exact(workers) <= lateness,
    exact,
  };
}

export function thesisBounds(shop: IndexedShop): Bounds {
  return groupWorkloads(shop).map((workload, group) =>
    workload.lane.length > 0 ? thesisBound(workload, machinesIn(shop, group)) : null,
  );
}
