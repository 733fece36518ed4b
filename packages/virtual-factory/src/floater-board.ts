import { type IndexedAllocation, type FloaterClass, floaterClasses } from '@shopcrew/core-model/indexed';
import { range } from '@shopcrew/primitives';

/** Knows which floaters are free, and for which groups. */
export class FloaterBoard {
  /** By group: how many free floaters could serve it. */
  readonly freeFor: Int32Array;
  readonly #classes: FloaterClass[];
  readonly #classOf: Int32Array;
  /** By group: the classes that serve it, the least versatile first. */
  readonly #serving: number[][];
  /** By class: a stack of its free members, and the stack's height. */
  readonly #free: Int32Array[];
  readonly #height: Int32Array;

  constructor(allocation: IndexedAllocation, groupCount: number) {
    this.freeFor = new Int32Array(groupCount);
    this.#classes = floaterClasses(allocation);
    this.#classOf = new Int32Array(allocation.group.length);
    this.#serving = range(groupCount).map(() => []);
    this.#classes.forEach(({ groups, workers }, each) => {
      for (const group of groups) this.#serving[group].push(each);
      for (const worker of workers) this.#classOf[worker] = each;
    });
    this.#free = this.#classes.map(({ workers }) => new Int32Array(workers.length));
    this.#height = new Int32Array(this.#classes.length);
  }

  serves(group: number): boolean {
    return this.#serving[group].length > 0;
  }

  /** Makes everyone busy. */
  clear(): void {
    this.freeFor.fill(0);
    this.#height.fill(0);
  }

  /** Returns the groups that the floater serves. */
  free(worker: number): number[] {
    const each = this.#classOf[worker];
    const { groups } = this.#classes[each];
    this.#free[each][this.#height[each]++] = worker;
    for (const group of groups) this.freeFor[group]++;
    return groups;
  }

  /** Takes the free floater who will be missed least: the one whose other groups have most others to call on. */
  take(group: number): number {
    let best = -1;
    let leastNeed = Infinity;
    for (const each of this.#serving[group]) {
      if (this.#height[each] === 0) continue;
      let need = 0;
      for (const other of this.#classes[each].groups) need += 1 / this.freeFor[other];
      if (need >= leastNeed) continue;
      best = each;
      leastNeed = need;
    }
    for (const other of this.#classes[best].groups) this.freeFor[other]--;
    return this.#free[best][--this.#height[best]];
  }
}
