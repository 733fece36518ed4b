// Cuts one period out of a large schedule as a small shop of its own. What comes before it is as early as it can be,
// and what comes after as late, so the period has all the slack, and any method can work on it at a small shop's cost.
import {
  type IndexedShop,
  noResourceTimes,
  type ResourceTimes,
  type IndexedSchedule,
} from '@shopcrew/core-model/indexed';
import { firstAtLeast, orderBy, type Random, range } from '@shopcrew/primitives';
import { Front } from '../front.ts';
import { leftShift, scheduleOf, sequenceOf } from '../sequence.ts';
import { type StaffedShop, staffedShop } from '../staffed-shop.ts';
import { PERIOD_CHOICE } from '../tuning.ts';

export interface Period {
  staffed: StaffedShop;
  schedule: IndexedSchedule;
  /** The whole schedule, with this one for the period. */
  rejoin: (improved: IndexedSchedule) => IndexedSchedule;
}

function unitTimes({ shop, allocation, resources }: StaffedShop, units: Float64Array): ResourceTimes {
  const times = noResourceTimes(shop.machineCount, allocation.group.length);
  // The machines' units come first.
  units.forEach((time, unit) => {
    (unit < shop.machineCount ? times.machines : times.workers)[resources.identity[unit]] = time;
  });
  return times;
}

/** The shop of some operations, ascending, of which each job has a consecutive run. */
function subShop(shop: IndexedShop, operations: Int32Array, before: Front, after: Front): IndexedShop {
  const firsts = range(operations.length).filter(
    (i) => i === 0 || shop.job[operations[i]] !== shop.job[operations[i - 1]],
  );
  const jobs = firsts.map((i) => shop.job[operations[i]]);
  return {
    ...shop,
    jobCount: jobs.length,
    operationCount: operations.length,
    firstOperation: Int32Array.from([...firsts, operations.length]),
    release: Float64Array.from(jobs, (job) => before.jobs[job]),
    due: Float64Array.from(jobs, (job) => 0 - after.jobs[job]),
    job: operations.map((op) => firstAtLeast(jobs, shop.job[op])),
    group: operations.map((op) => shop.group[op]),
    machine: operations.map((op) => shop.machine[op]),
    duration: Float64Array.from(operations, (op) => shop.duration[op]),
  };
}

/** The period of the `size` operations from position `from` on, in order of start. */
export function cutPeriod(whole: StaffedShop, schedule: IndexedSchedule, from: number, size: number): Period {
  const sequence = sequenceOf(whole, schedule);
  const { order } = sequence;
  const { duration } = whole.shop;
  const before = new Front(whole, sequence, 'forward');
  const after = new Front(whole, sequence, 'backward');
  const sortSuffix = (key: (op: number) => number): Int32Array => {
    const suffix = order.slice(from + size).sort();
    return orderBy(Float64Array.from(suffix, key)).map((i) => suffix[i]);
  };
  for (const op of order.subarray(0, from)) before.place(op);
  for (const op of sortSuffix((each) => schedule.start[each] + duration[each]).reverse()) after.place(op);
  order.set(
    sortSuffix((op) => -after.reach[op]),
    from + size,
  );

  const operations = order.slice(from, from + size).sort();
  const staffed = staffedShop(
    subShop(whole.shop, operations, before, after),
    whole.allocation,
    unitTimes(whole, before.units),
    unitTimes(whole, after.units),
  );
  const part = {
    lmax: schedule.lmax,
    start: Float64Array.from(operations, (op) => schedule.start[op]),
    machine: operations.map((op) => schedule.machine[op]),
    worker: operations.map((op) => schedule.worker[op]),
  };
  function rejoin(improved: IndexedSchedule): IndexedSchedule {
    const inner = sequenceOf(staffed, improved);
    inner.order.forEach((i, at) => {
      const op = operations[i];
      order[from + at] = op;
      const { poolOfMachine, poolOfWorker, machinesBind, workersBind } = whole.resources;
      if (duration[op] > 0 && machinesBind[whole.shop.group[op]]) {
        sequence.machinePool[op] = poolOfMachine[improved.machine[i]];
      }
      if (duration[op] > 0 && workersBind[whole.shop.group[op]]) {
        sequence.workerPool[op] = poolOfWorker[improved.worker[i]];
      }
    });
    return scheduleOf(whole, sequence);
  }
  return { staffed, schedule: leftShift(staffed, part), rejoin };
}

/**
 * Where to cut. A bottleneck that is busy throughout loses its time as it starts up and runs down, and the end of a
 * longest path is where its last jobs compete. So most periods hold one of those; the rest lie anywhere.
 */
export function choosePeriod(
  { shop }: StaffedShop,
  schedule: IndexedSchedule,
  size: number,
  random: Random,
  moments: readonly number[],
): number {
  const { start, lmax } = schedule;
  const ends = range(shop.jobCount)
    .map((job) => shop.firstOperation[job + 1] - 1)
    .filter((op) => start[op] + shop.duration[op] - shop.due[shop.job[op]] === lmax)
    .map((op) => start[op]);
  const roll = random.fraction();
  let times: ArrayLike<number> = start;
  if (roll < PERIOD_CHOICE.atBottleneck && moments.length > 0) times = moments;
  else if (roll < PERIOD_CHOICE.orAtLatestJob && ends.length > 0) times = ends;
  const moment = times[random.below(times.length)];
  const position = start.reduce((earlier, time) => earlier + (time < moment ? 1 : 0), 0);
  return Math.max(
    0,
    Math.min(shop.operationCount - size, Math.round(position - size * random.fraction() ** PERIOD_CHOICE.lean)),
  );
}
