/** Up to so many bookings are stepped over or moved one by one. Beyond that a binary search, or the host's copy, is quicker. */
const FEW = 12;

/** The bookings of one machine, person or tool. They are ascending, and do not overlap. */
export class Timeline {
  count = 0;
  from = new Float64Array(16);
  to = new Float64Array(16);
  op = new Int32Array(16);
  /** The last answer of `firstAfter`. The next is mostly near it. */
  #finger = 0;

  /** The position of the first booking that ends after `time`. */
  firstAfter(time: number): number {
    const { to, count } = this;
    let at = this.#finger < count ? this.#finger : count;
    if ((at + FEW < count && to[at + FEW] <= time) || (at > FEW && to[at - FEW] > time)) at = this.#bisect(time);
    while (at < count && to[at] <= time) at++;
    while (at > 0 && to[at - 1] > time) at--;
    this.#finger = at;
    return at;
  }

  /** The time must be free. Returns the booking's position. */
  add(from: number, to: number, op: number): number {
    if (this.count === this.from.length) this.#grow();
    const at = this.firstAfter(from);
    if (this.count - at > FEW) this.#copyAll(at + 1, at);
    else for (let i = this.count; i > at; i--) this.#copy(i, i - 1);
    this.from[at] = from;
    this.to[at] = to;
    this.op[at] = op;
    this.count++;
    return at;
  }

  removeAt(at: number): void {
    if (this.count - at > FEW) this.#copyAll(at, at + 1);
    else for (let i = at + 1; i < this.count; i++) this.#copy(i - 1, i);
    this.count--;
  }

  #bisect(time: number): number {
    let low = 0;
    for (let high = this.count; low < high;) {
      const middle = (low + high) >> 1;
      if (this.to[middle] <= time) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #copy(target: number, source: number): void {
    this.from[target] = this.from[source];
    this.to[target] = this.to[source];
    this.op[target] = this.op[source];
  }

  #copyAll(target: number, source: number): void {
    this.from.copyWithin(target, source, this.count);
    this.to.copyWithin(target, source, this.count);
    this.op.copyWithin(target, source, this.count);
  }

  #grow(): void {
    const { from, to, op } = this;
    this.from = new Float64Array(2 * from.length);
    this.to = new Float64Array(2 * from.length);
    this.op = new Int32Array(2 * from.length);
    this.from.set(from);
    this.to.set(to);
    this.op.set(op);
  }
}
