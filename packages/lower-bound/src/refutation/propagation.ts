// Narrows each operation's window under a trial lateness, by its route and by the queues at its machine and its group,
// until nothing changes. Every step holds for every schedule that reaches that lateness, so an empty window refutes it.
import { ANY_MACHINE, type IndexedShop, type Windows } from '@shopcrew/core-model/indexed';
import { type Budget, largest, range } from '@shopcrew/primitives';
import { PROPAGATION } from '../tuning.ts';
import { operationsBy } from '../workload.ts';
import { avoidFullTimes, detectPrecedences, findEdges, fitsEveryPeriod, type Queue } from './rules.ts';

/** Heads (side 0) and tails (side 1). A tail is minus the latest finish that leaves the job on time. */
export type Side = 0 | 1;

interface Resource {
  capacity: number;
  /** For each side, its operations in the order in which they last stood, which is nearly sorted. */
  orders: [Int32Array, Int32Array];
}

export class Propagation {
  /** By side, then by operation. */
  readonly times: [Float64Array, Float64Array];
  readonly #shop: IndexedShop;
  readonly #lateness: number;
  readonly #budget: Budget;
  /** The machines, then the groups. Null for one that can never be overloaded. */
  readonly #resources: (Resource | null)[];
  readonly #changed: Set<number>;
  readonly #items: Queue;

  constructor(shop: IndexedShop, staffing: readonly number[], windows: Windows, lateness: number, budget: Budget) {
    this.#shop = shop;
    this.#lateness = lateness;
    this.#budget = budget;
    this.times = [windows.earliestStart.slice(), windows.latestFinish.map((time) => 0 - time)];
    const resource = (operations: Int32Array, capacity: number): Resource | null => {
      if (operations.length <= capacity || (capacity === 1 && operations.length > PROPAGATION.mostOnAMachine)) {
        return null;
      }
      const [first, second] = this.times.map((times) => operations.toSorted((a, b) => times[a] - times[b]));
      return { capacity, orders: [first, second] };
    };
    const isLimited = (operations: Int32Array, group: number): boolean =>
      staffing[group] < shop.firstMachine[group + 1] - shop.firstMachine[group] ||
      operations.some((op) => shop.machine[op] === ANY_MACHINE);
    this.#resources = [
      ...operationsBy(shop, 'machine').map((operations) => resource(operations, 1)),
      ...operationsBy(shop, 'group').map((operations, group) =>
        isLimited(operations, group) ? resource(operations, staffing[group]) : null,
      ),
    ];
    this.#changed = new Set(range(this.#resources.length));
    const size = largest(this.#resources.map((each) => each?.orders[0].length ?? 0));
    const [head, duration, deadline, raised] = range(4).map(() => new Float64Array(size));
    this.#items = { size, head, duration, deadline, raised, scratch: new Float64Array(2 * size) };
    budget.spent += 4 * shop.operationCount;
  }

  /** How far the operation can still move. */
  slack(op: number): number {
    return this.#lateness - this.times[0][op] - this.#shop.duration[op] - this.times[1][op];
  }

  /** Raises a head or a tail, and those along its route. False if a window closes. */
  raise(side: Side, op: number, value: number): boolean {
    const { job, duration, machine, group, machineCount } = this.#shop;
    const times = this.times[side];
    const step = side === 0 ? 1 : -1;
    for (
      let at = op;
      at >= 0 && at < job.length && job[at] === job[op] && times[at] < value;
      value += duration[at], at += step
    ) {
      times[at] = value;
      if (this.slack(at) < 0) return false;
      if (machine[at] !== ANY_MACHINE) this.#changed.add(machine[at]);
      this.#changed.add(machineCount + group[at]);
    }
    return true;
  }

  /** Applies the rules until they rest, or the budget ends. False if the lateness is refuted. */
  settle(): boolean {
    for (const index of this.#changed) {
      if (!this.#budget.allows()) break;
      this.#changed.delete(index);
      const resource = this.#resources[index];
      if (resource && !(this.#narrow(resource, 0) && this.#narrow(resource, 1))) return false;
    }
    return true;
  }

  /** Whether one more assumption is refuted. All that followed from it is taken back. */
  refutes(side: Side, op: number, value: number): boolean {
    const saved = this.times.map((times) => times.slice());
    const refuted = !this.raise(side, op, value) || !this.settle();
    saved.forEach((times, each) => this.times[each].set(times));
    this.#changed.clear();
    this.#budget.spent += 5 + saved[0].length / 50;
    return refuted;
  }

  #narrow({ capacity, orders }: Resource, side: Side): boolean {
    const heads = this.times[side];
    const tails = this.times[1 - side];
    const order = orders[side];
    const items = this.#items;
    const size = order.length;
    items.size = size;
    let shifts = 0;
    for (let i = 1; i < size; i++) {
      const op = order[i];
      let at = i;
      for (; at > 0 && heads[order[at - 1]] > heads[op]; at--) order[at] = order[at - 1];
      order[at] = op;
      shifts += i - at;
    }
    for (let i = 0; i < size; i++) {
      items.head[i] = heads[order[i]];
      items.raised[i] = items.head[i];
      items.duration[i] = this.#shop.duration[order[i]];
      items.deadline[i] = this.#lateness - tails[order[i]];
    }

    const quadratic = capacity === 1 || size <= PROPAGATION.mostForPeriods;
    this.#budget.spent += 1 + size / 4 + shifts / 50 + (quadratic ? (size * size) / 20 : 0);
    if (capacity === 1) {
      if (!findEdges(items)) return false;
      detectPrecedences(items);
    } else if (!avoidFullTimes(items, capacity) || (quadratic && !fitsEveryPeriod(items, capacity))) return false;
    for (let i = 0; i < size; i++) {
      if (items.raised[i] > items.head[i] && !this.raise(side, order[i], items.raised[i])) return false;
    }
    return true;
  }
}
