// For each lane, a tree over its items in order of due date (a Θ-tree; Vilím, 2004). It gives the largest lateness of
// running the work now in the lane by earliest due date from time 0. An update costs O(log items).
import { bucketBy } from '@shopcrew/primitives';
import type { Workload } from './workload.ts';

export class DueForest {
  readonly #lane: Int32Array;
  readonly #due: Float64Array;
  /** By lane. Its node i, from 1, lies at `base + i`; its leaves are the nodes from `width` on. */
  readonly #base: Int32Array;
  readonly #width: Int32Array;
  /** By item: its node in its lane's tree. */
  readonly #leaf: Int32Array;
  /** By node. */
  readonly #item: Int32Array;
  readonly #work: Float64Array;
  readonly #lateness: Float64Array;

  constructor({ lane, laneCount, due, byDue }: Workload) {
    const { start, items: sorted } = bucketBy(lane, laneCount, byDue);
    this.#lane = lane;
    this.#due = due;
    this.#base = new Int32Array(laneCount);
    this.#width = new Int32Array(laneCount);
    let nodes = 0;
    for (let l = 0; l < laneCount; l++) {
      this.#base[l] = nodes;
      this.#width[l] = 1 << (32 - Math.clz32(start[l + 1] - start[l] - 1));
      nodes += 2 * this.#width[l];
    }
    this.#leaf = new Int32Array(lane.length);
    this.#item = new Int32Array(nodes);
    this.#work = new Float64Array(nodes);
    this.#lateness = new Float64Array(nodes).fill(-Infinity);
    for (let i = 0; i < sorted.length; i++) {
      const l = lane[sorted[i]];
      this.#leaf[sorted[i]] = this.#width[l] + i - start[l];
      this.#item[this.#base[l] + this.#leaf[sorted[i]]] = sorted[i];
    }
  }

  /** Sets the item's remaining work. 0 removes it. */
  set(item: number, remaining: number): void {
    const work = this.#work;
    const lateness = this.#lateness;
    const base = this.#base[this.#lane[item]];
    const leaf = this.#leaf[item];
    work[base + leaf] = remaining;
    lateness[base + leaf] = remaining > 0 ? remaining - this.#due[item] : -Infinity;
    for (let node = leaf >> 1; node > 0; node >>= 1) {
      const left = base + 2 * node;
      work[base + node] = work[left] + work[left + 1];
      lateness[base + node] = Math.max(lateness[left], work[left] + lateness[left + 1]);
    }
  }

  remaining(item: number): number {
    return this.#work[this.#base[this.#lane[item]] + this.#leaf[item]];
  }

  /** -Infinity for an empty lane. */
  lateness(lane: number): number {
    return this.#lateness[this.#base[lane] + 1];
  }

  /** The item that is due first, in a lane that is not empty. */
  first(lane: number): number {
    const base = this.#base[lane];
    let node = 1;
    while (node < this.#width[lane]) node = 2 * node + (this.#work[base + 2 * node] > 0 ? 0 : 1);
    return this.#item[base + node];
  }

  /** The item that is latest, in a lane that is not empty. */
  latest(lane: number): number {
    const base = this.#base[lane];
    let node = 1;
    while (node < this.#width[lane]) {
      node = 2 * node + (this.#lateness[base + 2 * node] === this.#lateness[base + node] ? 0 : 1);
    }
    return this.#item[base + node];
  }
}
