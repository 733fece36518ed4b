import type { Resources } from '../resources.ts';

/** For each pool, how many of its units are taken at each time, as a step function. Equal steps are merged. */
export class Timelines {
  /** The steps read or moved so far, roughly: crowded timelines cost more, and a budget must know. */
  work = 0;
  /** By pool: its first step, and one past its last. The first step starts at -Infinity, and the last is empty. */
  readonly #first: Int32Array;
  readonly #end: Int32Array;
  /** By step: when it starts, and the units that are free during it. */
  readonly #time: Float64Array;
  readonly #free: Int32Array;
  readonly #resources: Resources;

  /** `bookings` is by pool: the most that it will get. */
  constructor(resources: Resources, bookings: Int32Array) {
    const { firstUnit } = resources;
    this.#resources = resources;
    this.#first = new Int32Array(firstUnit.length);
    bookings.forEach((count, pool) => {
      this.#first[pool + 1] = this.#first[pool] + 2 * count + firstUnit[pool + 1] - firstUnit[pool] + 2;
    });
    this.#end = new Int32Array(bookings.length);
    this.#time = new Float64Array(this.#first[bookings.length]);
    this.#free = new Int32Array(this.#time.length);
  }

  /** Empties every pool. `freeAt` is by unit, ascending within each pool. */
  reset(freeAt: Float64Array): void {
    const { firstUnit } = this.#resources;
    for (let pool = 0; pool < this.#end.length; pool++) {
      let step = this.#first[pool];
      this.#time[step] = -Infinity;
      this.#free[step] = 0;
      for (let unit = firstUnit[pool]; unit < firstUnit[pool + 1]; unit++) {
        if (freeAt[unit] > this.#time[step]) this.#time[++step] = freeAt[unit];
        this.#free[step] = unit - firstUnit[pool] + 1;
      }
      this.#end[pool] = step + 1;
    }
  }

  /** The first time from `from` on at which the pool has a unit free for `duration`. */
  earliest(pool: number, from: number, duration: number): number {
    const time = this.#time;
    const end = this.#end[pool];
    let start = from;
    for (let step = this.#stepAt(pool, from); step + 1 < end && time[step] < start + duration; step++) {
      if (this.#free[step] === 0) start = time[step + 1];
      this.work++;
    }
    return start;
  }

  /** Takes a unit for that time or, with -1 `units`, gives one back. */
  book(pool: number, start: number, end: number, units = 1): void {
    const first = this.#split(pool, start);
    const last = this.#split(pool, end);
    for (let step = first; step < last; step++) this.#free[step] -= units;
    this.#merge(pool, last);
    this.#merge(pool, first);
  }

  /** The largest lateness over the pools, when each must end with units free for its `tails`, which are by unit. */
  lateness(tails: Float64Array): number {
    const { firstUnit } = this.#resources;
    let lateness = -Infinity;
    for (let pool = 0; pool < this.#end.length; pool++) {
      let step = this.#end[pool] - 1;
      for (let unit = firstUnit[pool]; unit < firstUnit[pool + 1]; unit++) {
        while (step > this.#first[pool] && this.#free[step - 1] >= firstUnit[pool + 1] - unit) step--;
        lateness = Math.max(lateness, this.#time[step] + tails[unit]);
      }
    }
    return lateness;
  }

  /** Most questions are about the recent past, so the search gallops back from the end. */
  #stepAt(pool: number, at: number): number {
    const time = this.#time;
    const first = this.#first[pool];
    let step = this.#end[pool] - 1;
    let jump = 4;
    for (; step - jump > first && time[step - jump] > at; jump *= 2) step -= jump;
    for (; jump > 4; jump >>= 1) if (step - (jump >> 1) > first && time[step - (jump >> 1)] > at) step -= jump >> 1;
    while (time[step] > at) step--;
    return step;
  }

  #split(pool: number, at: number): number {
    const step = this.#stepAt(pool, at);
    if (this.#time[step] === at) return step;
    this.#move(step, this.#end[pool]++, 1);
    this.#time[step + 1] = at;
    return step + 1;
  }

  #merge(pool: number, step: number): void {
    if (this.#free[step] === this.#free[step - 1]) this.#move(step + 1, this.#end[pool]--, -1);
  }

  /** Moves the steps from `from` up to `to` one place. */
  #move(from: number, to: number, by: 1 | -1): void {
    const time = this.#time;
    const free = this.#free;
    this.work += (to - from) >> 5;
    if (to - from > 24) {
      time.copyWithin(from + by, from, to);
      free.copyWithin(from + by, from, to);
      return;
    }
    for (let i = by > 0 ? to - 1 : from, left = to - from; left > 0; i -= by, left--) {
      time[i + by] = time[i];
      free[i + by] = free[i];
    }
  }
}
