import { largest, sum } from '@shopcrew/primitives';
import type { Shop } from '../shop.ts';

/** In `IndexedShop.machine`: any machine of the operation's group serves. */
export const ANY_MACHINE = -1;

/**
 * A shop's machines and jobs as typed arrays, for the algorithms. Everything is numbered from 0 in the order of the
 * shop file; the operations of a job, and the machines of a group, are consecutive.
 */
export interface IndexedShop {
  groupCount: number;
  machineCount: number;
  jobCount: number;
  operationCount: number;
  /** By group, with one more entry for the end. */
  firstMachine: Int32Array;
  /** By job, with one more entry for the end. */
  firstOperation: Int32Array;
  /** By job. */
  release: Float64Array;
  due: Float64Array;
  /** By operation. */
  job: Int32Array;
  group: Int32Array;
  machine: Int32Array;
  duration: Float64Array;
}

/** By job. One of weight 0 has no due date, and gets one so far off that it is never the latest in a plan without idle time. */
export function indexedDues({ jobs }: Shop): Float64Array {
  const dues = Float64Array.from(jobs, ({ due }) => due);
  if (jobs.every(({ weight }) => weight !== 0)) return dues;
  const work = sum(jobs.map(({ operations }) => sum(operations.map(({ duration }) => duration))));
  const lastEnd = largest(jobs.map(({ release = 0 }) => release)) + work;
  const lastDue = largest(jobs.map(({ due, weight }) => (weight === 0 ? 0 : due)));
  return dues.map((due, job) => (jobs[job].weight === 0 ? 2 * lastEnd + lastDue + 1 : due));
}

/** Indexes a valid shop. A running step is no work for its group's staff: it takes no time, and delays its job's release. */
export function indexShop(shop: Shop): IndexedShop {
  const groupIndex = indexById(shop.machineGroups);
  const machines = new Map<string, { machine: number; group: number }>();
  const firstMachine = new Int32Array(shop.machineGroups.length + 1);
  shop.machineGroups.forEach((machineGroup, group) => {
    for (const id of machineGroup.machines) machines.set(id, { machine: machines.size, group });
    firstMachine[group + 1] = machines.size;
  });
  const operationCount = sum(shop.jobs.map((job) => job.operations.length));
  const indexed: IndexedShop = {
    groupCount: shop.machineGroups.length,
    machineCount: machines.size,
    jobCount: shop.jobs.length,
    operationCount,
    firstMachine,
    firstOperation: new Int32Array(shop.jobs.length + 1),
    release: Float64Array.from(shop.jobs, ({ release = 0, operations: [first] }) =>
      first.status === 'running' ? first.duration : release,
    ),
    due: indexedDues(shop),
    job: new Int32Array(operationCount),
    group: new Int32Array(operationCount),
    machine: new Int32Array(operationCount),
    duration: new Float64Array(operationCount),
  };
  let op = 0;
  shop.jobs.forEach((job, j) => {
    for (const operation of job.operations) {
      const named = operation.machine === undefined ? undefined : machines.get(operation.machine);
      const group = named?.group ?? groupIndex(operation.group ?? '');
      indexed.job[op] = j;
      indexed.group[op] = group;
      indexed.machine[op] = named?.machine ?? (machinesIn(indexed, group) === 1 ? firstMachine[group] : ANY_MACHINE);
      indexed.duration[op++] = operation.status === 'running' ? 0 : operation.duration;
    }
    indexed.firstOperation[j + 1] = op;
  });
  return indexed;
}

/** Looks up the position of an id that is known to exist. */
export function indexById(items: readonly { id: string }[]): (id: string) => number {
  const positions = new Map(items.map(({ id }, i) => [id, i]));
  return (id) => {
    const position = positions.get(id);
    if (position === undefined) throw new Error(`The shop was not validated: it has no ${id}`);
    return position;
  };
}

export function machinesIn(shop: IndexedShop, group: number): number {
  return shop.firstMachine[group + 1] - shop.firstMachine[group];
}

/** By group: the sum of its operations' durations. */
export function groupWork(shop: IndexedShop): Float64Array {
  const work = new Float64Array(shop.groupCount);
  for (let op = 0; op < shop.operationCount; op++) work[shop.group[op]] += shop.duration[op];
  return work;
}

/** By operation: the earliest start, and the latest finish that leaves the job on time. */
export interface Windows {
  earliestStart: Float64Array;
  latestFinish: Float64Array;
}

/** The windows if nothing ever waits, unless for a machine to be first free: equations 2.4 and 2.5 of the thesis. */
export function routeWindows(shop: IndexedShop, machineFreeAt?: Float64Array): Windows {
  const { firstOperation, duration, machine } = shop;
  const earliestStart = new Float64Array(shop.operationCount);
  const latestFinish = new Float64Array(shop.operationCount);
  for (let job = 0; job < shop.jobCount; job++) {
    for (let op = firstOperation[job], time = shop.release[job]; op < firstOperation[job + 1]; time += duration[op++]) {
      if (machineFreeAt && duration[op] > 0 && machine[op] !== ANY_MACHINE) {
        time = Math.max(time, machineFreeAt[machine[op]]);
      }
      earliestStart[op] = time;
    }
    for (
      let op = firstOperation[job + 1] - 1, time = shop.due[job];
      op >= firstOperation[job];
      time -= duration[op--]
    ) {
      latestFinish[op] = time;
    }
  }
  return { earliestStart, latestFinish };
}

/** The lateness of the latest job if nothing ever waits. */
export function routeBound(shop: IndexedShop): number {
  const lateness = shop.release.map((release, job) => release - shop.due[job]);
  for (let op = 0; op < shop.operationCount; op++) lateness[shop.job[op]] += shop.duration[op];
  return largest(lateness);
}
