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

function valuesAt(values: Float64Array, operation: Int32Array): Float64Array {
  const chosen = new Float64Array(operation.length);
  for (let item = 0; item < operation.length; item++) chosen[item] = values[operation[item]];
  return chosen;
}

/** The workload of any set of operations that take time. Sets that share no machine may share `laneOfMachine`, which starts at -1. */
export function workloadOf(
  shop: IndexedShop,
  operation: Int32Array,
  windows: Windows,
  laneOfMachine = new Int32Array(shop.machineCount).fill(-1),
): Workload {
  const release = valuesAt(windows.earliestStart, operation);
  const due = valuesAt(windows.latestFinish, operation);
  const duration = valuesAt(shop.duration, operation);
  const lane = new Int32Array(operation.length);
  let laneCount = 0;
  for (let item = 0; item < lane.length; item++) {
    const machine = shop.machine[operation[item]];
    if (machine !== ANY_MACHINE && laneOfMachine[machine] < 0) laneOfMachine[machine] = laneCount++;
    lane[item] = machine === ANY_MACHINE ? laneCount++ : laneOfMachine[machine];
  }
  return { operation, release, due, duration, lane, laneCount, byRelease: orderBy(release), byDue: orderBy(due) };
}

/** The operations that take time, by their group or by the machine that they name. */
export function operationsBy(shop: IndexedShop, owner: 'group' | 'machine'): Int32Array[] {
  const count = owner === 'group' ? shop.groupCount : shop.machineCount;
  const owners = shop[owner].slice();
  for (let op = shop.duration.indexOf(0); op >= 0; op = shop.duration.indexOf(0, op + 1)) owners[op] = -1;
  const { start, items } = bucketBy(owners, count);
  return range(count).map((each) => items.subarray(start[each], start[each + 1]));
}

/** By machine group. */
export function groupWorkloads(shop: IndexedShop, windows: Windows = routeWindows(shop)): Workload[] {
  const laneOfMachine = new Int32Array(shop.machineCount).fill(-1);
  return operationsBy(shop, 'group').map((operations) => workloadOf(shop, operations, windows, laneOfMachine));
}

/** A copy made by spreading has another hidden class, on which V8 would compile every kernel again. */
export function changed(workload: Workload, changes: Partial<Workload>): Workload {
  const { operation, release, due, duration, lane, laneCount, byRelease, byDue } = { ...workload, ...changes };
  return { operation, release, due, duration, lane, laneCount, byRelease, byDue };
}

/** The same work with other due dates, which are by operation. */
export function withDues(workload: Workload, latestFinish: Float64Array): Workload {
  const due = valuesAt(latestFinish, workload.operation);
  return changed(workload, { due, byDue: orderBy(due) });
}

/** Never gives -0, which would push the kernels off small integers. */
function negated(times: Float64Array): Float64Array {
  const result = new Float64Array(times.length);
  for (let i = 0; i < times.length; i++) result[i] = 0 - times[i];
  return result;
}

/** The same workload with time running backward. It reaches the same values of L. */
export function mirrored(workload: Workload): Workload {
  return changed(workload, {
    release: negated(workload.due),
    due: negated(workload.release),
    byRelease: workload.byDue.toReversed(),
    byDue: workload.byRelease.toReversed(),
  });
}
