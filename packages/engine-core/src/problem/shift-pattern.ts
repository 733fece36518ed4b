// The stretches of shop time in which one shift is at work. They are worked out a chunk at a time, when first asked for, so
// a time that is years away costs no more than one that is near.
import { DAY, type WorkingTime } from '@shopcrew/core-model/time';
import { range } from '@shopcrew/primitives';

/** In minutes of shop time. */
export const CHUNK = 2 ** 15;
const WEEK = 7 * DAY;

export class ShiftPattern {
  /** From this time on, every week is the same. */
  readonly steadyFrom: number;
  /** It is never at work from this time on. Infinity if it is every week. */
  readonly last: number;
  readonly #shift: WorkingTime;
  readonly #clock: WorkingTime;
  readonly #horizon: number;
  readonly #chunks = new Map<number, Float64Array>();

  /** `shift` runs while the shift is at work, and `clock` is the shop's time. */
  constructor(shift: WorkingTime, clock: WorkingTime) {
    const steadyDay = Math.max(shift.steadyFrom, clock.steadyFrom);
    this.#shift = shift;
    this.#clock = clock;
    this.#horizon = clock.horizon;
    this.steadyFrom = clock.toWorking(steadyDay * DAY);
    const isWeekly = range(7).some((day) => shift.spansOn(steadyDay + day).length > 0);
    this.last = isWeekly ? this.#horizon : this.steadyFrom;
  }

  /** From, to, from, to and so on, ascending, cut at the chunk's ends. */
  chunk(index: number): Float64Array {
    const chunk = this.#chunks.get(index) ?? this.#build(index * CHUNK, Math.min(this.last, (index + 1) * CHUNK));
    this.#chunks.set(index, chunk);
    return chunk;
  }

  /** The two are never at work together from this time on. */
  lastMeeting(other: ShiftPattern): number {
    const steady = Math.max(this.steadyFrom, other.steadyFrom);
    const meetAfter = (time: number, until: number): boolean =>
      range(Math.ceil(until / CHUNK) - Math.floor(time / CHUNK)).some((i) => {
        const index = Math.floor(time / CHUNK) + i;
        return overlap(this.chunk(index), other.chunk(index), time);
      });
    if (meetAfter(steady, steady + WEEK)) return this.last;
    return meetAfter(0, steady) ? steady : 0;
  }

  #build(from: number, to: number): Float64Array {
    if (from >= to) return new Float64Array();
    const clock = this.#clock;
    const edges: number[] = [];
    const lastDay = Math.floor(clock.toWall(Math.min(to, this.#horizon), 'end') / DAY);
    for (let day = Math.floor(clock.toWall(from, 'start') / DAY); day <= lastDay; day++) {
      for (const [opens, closes] of this.#shift.spansOn(day)) {
        const start = Math.max(from, clock.toWorking(day * DAY + opens));
        const end = Math.min(to, clock.toWorking(day * DAY + closes));
        if (start >= end) continue;
        // The night between two days' shifts takes no shop time.
        if (edges.at(-1) === start) edges[edges.length - 1] = end;
        else edges.push(start, end);
      }
    }
    return Float64Array.from(edges);
  }
}

function overlap(a: Float64Array, b: Float64Array, after: number): boolean {
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (Math.max(a[i], b[j], after) < Math.min(a[i + 1], b[j + 1])) return true;
    if (a[i + 1] < b[j + 1]) i += 2;
    else j += 2;
  }
  return false;
}
