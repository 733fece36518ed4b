/** Many binary min-heaps of operations in one buffer. Every heap orders its operations by the same `key`. */
export class Queues {
  /** By operation. An operation's key is read when it is pushed. */
  key: Float64Array = new Float64Array(0);
  /** By queue: where its heap starts, and its size. */
  readonly #base: Int32Array;
  readonly #size: Int32Array;
  /** By position. The position after a heap's last holds Infinity, which spares a test in `pop` and `topKey`. */
  readonly #items: Int32Array;
  readonly #keys: Float64Array;

  constructor(capacities: ArrayLike<number>) {
    this.#base = new Int32Array(capacities.length + 1);
    for (let queue = 0; queue < capacities.length; queue++) {
      this.#base[queue + 1] = this.#base[queue] + capacities[queue] + 1;
    }
    this.#size = new Int32Array(capacities.length);
    this.#items = new Int32Array(this.#base[capacities.length]);
    this.#keys = new Float64Array(this.#items.length).fill(Infinity);
  }

  /** Infinity for an empty queue. */
  topKey(queue: number): number {
    return this.#keys[this.#base[queue]];
  }

  push(queue: number, op: number): void {
    const items = this.#items;
    const keys = this.#keys;
    const base = this.#base[queue];
    const key = this.key[op];
    let at = this.#size[queue]++;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (keys[base + parent] <= key) break;
      keys[base + at] = keys[base + parent];
      items[base + at] = items[base + parent];
      at = parent;
    }
    keys[base + at] = key;
    items[base + at] = op;
  }

  pop(queue: number): number {
    const items = this.#items;
    const keys = this.#keys;
    const base = this.#base[queue];
    const size = --this.#size[queue];
    const top = items[base];
    const key = keys[base + size];
    keys[base + size] = Infinity;
    if (size === 0) return top;
    let at = 0;
    // The hole goes all the way down, without a branch to mispredict, and the last item then rises from there.
    for (let child = 1; child < size; child = 2 * at + 1) {
      child += +(keys[base + child + 1] < keys[base + child]);
      keys[base + at] = keys[base + child];
      items[base + at] = items[base + child];
      at = child;
    }
    for (let parent = (at - 1) >> 1; at > 0 && keys[base + parent] > key; parent = (at - 1) >> 1) {
      keys[base + at] = keys[base + parent];
      items[base + at] = items[base + parent];
      at = parent;
    }
    keys[base + at] = key;
    items[base + at] = items[base + size];
    return top;
  }
}
