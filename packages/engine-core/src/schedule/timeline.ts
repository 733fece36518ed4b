/** One person's pieces of work, ascending. Nearly all are added and removed at the end, or near it. */
export class Timeline {
  count = 0;
  from = new Float64Array(16);
  to = new Float64Array(16);
  op = new Int32Array(16);

  /** When their last piece ends. */
  get end(): number {
    return this.count > 0 ? this.to[this.count - 1] : 0;
  }

  /** The position of the first piece that ends after `time`. */
  firstAfter(time: number): number {
    let at = this.count;
    while (at > 0 && this.to[at - 1] > time) at--;
    return at;
  }

  add(from: number, to: number, op: number): void {
    if (this.count === this.from.length) this.#grow();
    let at = this.count++;
    for (; at > 0 && this.from[at - 1] > from; at--) this.#copy(at - 1, at);
    this.from[at] = from;
    this.to[at] = to;
    this.op[at] = op;
  }

  remove(from: number): void {
    let at = --this.count;
    while (this.from[at] !== from) at--;
    for (; at < this.count; at++) this.#copy(at + 1, at);
  }

  #copy(source: number, target: number): void {
    this.from[target] = this.from[source];
    this.to[target] = this.to[source];
    this.op[target] = this.op[source];
  }

  #grow(): void {
    this.from = doubled(this.from);
    this.to = doubled(this.to);
    this.op = doubled(this.op);
  }
}

export function doubled<T extends Float64Array<ArrayBuffer> | Int32Array<ArrayBuffer>>(values: T): T {
  const larger =
    values instanceof Float64Array ? new Float64Array(2 * values.length) : new Int32Array(2 * values.length);
  larger.set(values);
  return larger as T;
}
