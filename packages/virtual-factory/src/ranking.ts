// Sorts operations by priority in about linear time: into as many buckets as there are operations, and then by insertion.
// A crowded bucket, as beside one far outlier, is spread out again first.

/** Insertion is quick enough for this many. */
const MOST_IN_A_BUCKET = 16;

export class Ranking {
  readonly #order: Int32Array;
  readonly #spare: Int32Array;
  /** By operation, and by bucket. */
  readonly #bucket: Int32Array;
  readonly #next: Int32Array;

  constructor(count: number) {
    this.#order = new Int32Array(count);
    this.#spare = new Int32Array(count);
    this.#bucket = new Int32Array(count);
    this.#next = new Int32Array(count + 1);
  }

  /** The operations by their finite priority, and then by number. The next call writes over it. */
  of(priority: Float64Array): Int32Array {
    const order = this.#order;
    for (let op = 0; op < order.length; op++) order[op] = op;
    this.#spread(priority, 0, order.length);
    for (let i = 1; i < order.length; i++) {
      const op = order[i];
      const key = priority[op];
      let at = i;
      for (; at > 0 && priority[order[at - 1]] > key; at--) order[at] = order[at - 1];
      order[at] = op;
    }
    return order;
  }

  #spread(priority: Float64Array, from: number, to: number): void {
    const order = this.#order;
    const spare = this.#spare;
    const bucket = this.#bucket;
    const next = this.#next;
    let least = Infinity;
    let most = -Infinity;
    for (let i = from; i < to; i++) {
      const key = priority[order[i]];
      if (key < least) least = key;
      if (key > most) most = key;
      spare[i] = order[i];
    }
    const scale = (to - from - 1) / (most - least);
    if (!(scale > 0 && scale < Infinity)) return;

    next.fill(0, 0, to - from + 1);
    for (let i = from; i < to; i++) {
      const op = spare[i];
      bucket[op] = (priority[op] - least) * scale;
      next[bucket[op] + 1]++;
    }
    const crowded: [number, number][] = [];
    next[0] = from;
    for (let each = 0; each < to - from; each++) {
      const size = next[each + 1];
      next[each + 1] = next[each] + size;
      if (size > MOST_IN_A_BUCKET) crowded.push([next[each], next[each + 1]]);
    }
    for (let i = from; i < to; i++) order[next[bucket[spare[i]]]++] = spare[i];
    for (const [first, end] of crowded) this.#spread(priority, first, end);
  }
}
