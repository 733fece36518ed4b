// Says which machine or worker is next to come free: a calendar queue (Brown, 1988). Time is cut into ticks, which wrap around a wheel
// of short sorted lists. With about one event to a tick each step takes constant time, and at worst it looks at every item.

export class TimerWheel {
  /** A power of two, so that to divide by it is exact. */
  readonly #tick: number;
  /** The number of lists, less 1. */
  readonly #mask: number;
  /** By node. The heads of the lists come first, and then the items. Node 0 also ends every list, so its time is never. */
  readonly #time: Float64Array;
  readonly #next: Int32Array;
  #count = 0;
  /** No item is due before the present tick. This is its list, and its end, which is in an array so that it is not boxed. */
  #list = 0;
  readonly #tickEnds = new Float64Array(1);

  /** `spacing` is the usual time from one event to the next. It decides only the speed. */
  constructor(items: number, spacing: number) {
    const lists = 2 ** (33 - Math.clz32(items));
    this.#tick = 2 ** Math.round(Math.log2(Math.max(1, spacing)));
    this.#mask = lists - 1;
    this.#time = new Float64Array(lists + items).fill(Infinity);
    this.#next = new Int32Array(lists + items);
  }

  /** The item must not be on the wheel. Of those that are due together, the last to be set comes first. */
  set(item: number, due: number): void {
    const next = this.#next;
    const time = this.#time;
    const node = this.#mask + 1 + item;
    if (this.#count++ === 0 || due < this.#tickEnds[0]) this.#turnTo(due);
    let before = this.#listOf(due);
    while (time[next[before]] < due) before = next[before];
    time[node] = due;
    next[node] = next[before];
    next[before] = node;
  }

  /** When the next item is due, or Infinity. */
  nextTime(): number {
    if (this.#count === 0) return Infinity;
    for (let tried = 0; tried <= this.#mask; tried++) {
      const due = this.#time[this.#next[this.#list]];
      if (due < this.#tickEnds[0]) return due;
      this.#tickEnds[0] += this.#tick;
      this.#list = (this.#list + 1) & this.#mask;
    }
    return this.#jump();
  }

  /** Takes an item that is due now, which is no later than `nextTime` last said. Returns -1 if there is none. */
  take(now: number): number {
    const next = this.#next;
    const node = next[this.#list];
    if (this.#time[node] !== now) return -1;
    next[this.#list] = next[node];
    this.#count--;
    return node - this.#mask - 1;
  }

  #listOf(time: number): number {
    return Math.floor(time / this.#tick) & this.#mask;
  }

  #turnTo(time: number): void {
    this.#list = this.#listOf(time);
    this.#tickEnds[0] = (Math.floor(time / this.#tick) + 1) * this.#tick;
  }

  /** After a whole turn of the wheel in vain. */
  #jump(): number {
    let soonest = Infinity;
    for (let list = 0; list <= this.#mask; list++) soonest = Math.min(soonest, this.#time[this.#next[list]]);
    this.#turnTo(soonest);
    return soonest;
  }
}
