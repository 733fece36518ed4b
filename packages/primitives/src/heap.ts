/** A binary min-heap of the whole numbers below `capacity`, in which any item can be found, changed or removed. */
export class IndexedHeap {
  size = 0;
  /** By position in the heap. */
  readonly #items: Int32Array;
  readonly #keys: Float64Array;
  /** By item; -1 when it is not in the heap. */
  readonly #position: Int32Array;

  constructor(capacity: number) {
    this.#items = new Int32Array(capacity);
    this.#keys = new Float64Array(capacity);
    this.#position = new Int32Array(capacity).fill(-1);
  }

  /** The item with the least key. The heap must not be empty. */
  get top(): number {
    return this.#items[0];
  }

  /** Infinity when the heap is empty. */
  get topKey(): number {
    return this.size > 0 ? this.#keys[0] : Infinity;
  }

  has(item: number): boolean {
    return this.#position[item] >= 0;
  }

  /** Adds the item, or changes its key. */
  set(item: number, key: number): void {
    this.#settle(this.has(item) ? this.#position[item] : this.size++, item, key);
  }

  delete(item: number): void {
    const at = this.#position[item];
    if (at < 0) return;
    this.#position[item] = -1;
    if (at < --this.size) this.#settle(at, this.#items[this.size], this.#keys[this.size]);
  }

  pop(): number {
    const item = this.#items[0];
    this.delete(item);
    return item;
  }

  #settle(at: number, item: number, key: number): void {
    const items = this.#items;
    const keys = this.#keys;
    const position = this.#position;
    for (;;) {
      let next = (at - 1) >> 1;
      if (at === 0 || keys[next] <= key) {
        next = 2 * at + 1;
        if (next + 1 < this.size && keys[next + 1] < keys[next]) next++;
        if (next >= this.size || keys[next] >= key) break;
      }
      keys[at] = keys[next];
      items[at] = items[next];
      position[items[at]] = at;
      at = next;
    }
    keys[at] = key;
    items[at] = item;
    position[item] = at;
  }
}
