import { ANY_MACHINE, type IndexedShop, routeWindows, type Windows } from '@shopcrew/core-model/indexed';
import { bucketBy, orderBy, range } from '@shopcrew/primitives';

/**
 * One machine group on its own, with preemption allowed. An item is an operation that takes time. Lateness L is
 * reachable when each item fits between its `release` and its `due` + L, with one item at a time in a lane and no
 * more at a time than there are workers. A lane is a machine, or an item that any machine may take.
 */
export interface Workload {
  /** By item: its operation in the shop. */
  operation: Int32Array;
  release: Float64Array;
  due: Float64Array;
  duration: Float64Array;
  lane: Int32Array;
  laneCount: number;
  /** The items in ascending order. */
  byRelease: Int32Array;
  byDue: Int32Array;
}

/** The workload of any set of operations that take time. */
export function workloadOf(shop: IndexedShop, operation: Int32Array, windows: Windows): Workload {
  const size = operation.length;
  const release = new Float64Array(size);
  const due = new Float64Array(size);
  const duration = new Float64Array(size);
  const lane = new Int32Array(size);
  const laneOfMachine = new Map<number, number>();
  let laneCount = 0;
  for (let item = 0; item < size; item++) {
    const op = operation[item];
    release[item] = windows.earliestStart[op];
    due[item] = windows.latestFinish[op];
    duration[item] = shop.duration[op];
    const known = laneOfMachine.get(shop.machine[op]);
    lane[item] = known ?? laneCount++;
    if (known === undefined && shop.machine[op] !== ANY_MACHINE) laneOfMachine.set(shop.machine[op], lane[item]);
  }
  return { operation, release, due, duration, lane, laneCount, byRelease: orderBy(release), byDue: orderBy(due) };
}

/** The operations that take time, by their group or by the machine that they name. */
export function operationsBy(shop: IndexedShop, owner: 'group' | 'machine'): Int32Array[] {
  const count = owner === 'group' ? shop.groupCount : shop.machineCount;
  const { start, items } = bucketBy(
    shop[owner].map((each, op) => (shop.duration[op] > 0 ? each : -1)),
    count,
  );
  return range(count).map((each) => items.subarray(start[each], start[each + 1]));
}

/** By machine group. */
export function groupWorkloads(shop: IndexedShop, windows: Windows = routeWindows(shop)): Workload[] {
  return operationsBy(shop, 'group').map((operations) => workloadOf(shop, operations, windows));
}

/** Never gives -0, which would push the kernels off small integers. */
function negated(times: Float64Array): Float64Array {
  const result = new Float64Array(times.length);
  for (let i = 0; i < times.length; i++) result[i] = 0 - times[i];
  return result;
}

/** The same workload with time running backward. It reaches the same values of L. */
export function mirrored(workload: Workload): Workload {
  return {
    ...workload,
    release: negated(workload.due),
    due: negated(workload.release),
    byRelease: workload.byDue.toReversed(),
    byDue: workload.byRelease.toReversed(),
  };
}
