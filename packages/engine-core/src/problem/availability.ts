import type { Hours } from '@shopcrew/core-model/time';
import { firstAtLeast } from '@shopcrew/primitives';
import { CHUNK, type ShiftPattern } from './shift-pattern.ts';

/** When a person or a machine is there: their shift, less their time away. It remembers the stretch that it last met. */
export class Availability {
  readonly hours: Hours;
  readonly pattern: ShiftPattern | undefined;
  readonly isAlways: boolean;
  readonly #awayFrom: Float64Array;
  readonly #awayTo: Float64Array;
  /** They are not there from `#since` to `#from`, and are from then to `#to`. */
  #since = 0;
  #from = 0;
  #to = 0;

  constructor(hours: Hours, pattern: ShiftPattern | undefined) {
    this.hours = hours;
    this.pattern = pattern;
    this.isAlways = !pattern && hours.away.length === 0;
    this.#awayFrom = Float64Array.from(hours.away, ([from]) => from);
    this.#awayTo = Float64Array.from(hours.away, ([, to]) => to);
  }

  /** The first time from `time` on at which they are there. Infinity if there is none. */
  from(time: number): number {
    if (time < this.#since || time >= this.#to) this.#seek(time);
    return time > this.#from ? time : this.#from;
  }

  /** When they next leave, or `limit` if that is sooner. They must be there at `time`. */
  until(time: number, limit: number): number {
    if (time < this.#since || time >= this.#to) this.#seek(time);
    let end = this.#to;
    while (end < limit && end % CHUNK === 0 && this.from(end) === end) end = this.#to;
    return end < limit ? end : limit;
  }

  /** When they have been there for `length` since `time`. */
  after(time: number, length: number): number {
    if (this.isAlways) return time + length;
    let now = time;
    for (let left = length; left > 0 && now < Infinity;) {
      const start = this.from(now);
      now = start < Infinity ? this.until(start, start + left) : start;
      left = start + left - now;
    }
    return now;
  }

  #seek(time: number): void {
    let away: number;
    let now = time;
    do {
      this.#seekShift(now);
      away = firstAtLeast(this.#awayTo, Math.max(now, this.#from) + 1);
      const isAway = away < this.#awayTo.length && this.#awayFrom[away] <= Math.max(now, this.#from);
      now = isAway ? this.#awayTo[away] : -1;
    } while (now >= 0);
    if (away < this.#awayTo.length) this.#to = Math.min(this.#to, this.#awayFrom[away]);
    if (away > 0) this.#from = Math.max(this.#from, this.#awayTo[away - 1]);
    this.#since = Math.min(time, this.#from);
  }

  /** Finds the stretch of their shift that holds `time`, or else the next. */
  #seekShift(time: number): void {
    const { pattern } = this;
    this.#from = 0;
    this.#to = Infinity;
    if (!pattern) return;
    for (let index = Math.floor(time / CHUNK); index * CHUNK < pattern.last; index++) {
      const edges = pattern.chunk(index);
      const at = firstAtLeast(edges, time + 1);
      if (at === edges.length) continue;
      this.#from = edges[at - (at % 2)];
      this.#to = edges[at - (at % 2) + 1];
      return;
    }
    this.#from = Infinity;
  }
}
