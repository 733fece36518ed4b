import { firstAtLeast } from '@shopcrew/primitives';
import { ROUNDING } from './tuning.ts';

/** By how much a sum of work from time 0 may be out. It is given away, so that a bound errs on the safe side. */
function roundingIn(total: number): number {
  return Number.isSafeInteger(total) ? 0 : ROUNDING * total;
}

/** The most work that something can do as time goes by. Work is in hundredths, so that it stays whole. */
export class Supply {
  /** By step: its start, the work in each unit of its time, and all the work before it. The last step has no end. */
  readonly #starts: number[] = [];
  readonly #rates: number[] = [];
  readonly #done: number[] = [];
  /** The highest rate. */
  readonly peak: number = 0;

  /** `rates` are by stretch. The last is the highest. */
  constructor(starts: Float64Array, rates: Float64Array) {
    let done = 0;
    for (let i = 0; i < starts.length; i++) {
      if (i > 0) done += rates[i - 1] * (starts[i] - starts[i - 1]);
      if (i > 0 && rates[i] === rates[i - 1]) continue;
      this.#starts.push(starts[i]);
      this.#rates.push(rates[i]);
      this.#done.push(done);
      this.peak = Math.max(this.peak, rates[i]);
    }
  }

  /** The work from 0 to `time`. */
  upTo(time: number): number {
    if (time <= 0 || this.peak === 0) return 0;
    const step = firstAtLeast(this.#starts, time) - 1;
    return this.#done[step] + this.#rates[step] * (time - this.#starts[step]);
  }

  /** The first whole time by which `work` can be done from `time` on. Infinity if there is none. */
  after(time: number, work: number): number {
    if (work === 0) return time;
    if (this.peak === 0) return Infinity;
    // Within one step the sums stay small, and so exact.
    const own = firstAtLeast(this.#starts, time + 1) - 1;
    const end = time + Math.ceil(work / this.#rates[own]);
    if (end <= (this.#starts.at(own + 1) ?? Infinity)) return end;
    const total = this.upTo(time) + work - roundingIn(this.upTo(time) + work);
    const step = firstAtLeast(this.#done, total) - 1;
    return Math.max(time + 1, this.#starts[step] + Math.ceil((total - this.#done[step]) / this.#rates[step]));
  }

  /** The last whole time from which `work` can be done by `time`. -Infinity if there is none. */
  before(time: number, work: number): number {
    if (work === 0) return time;
    const own = firstAtLeast(this.#starts, time) - 1;
    const start = time - Math.ceil(work / this.#rates[own]);
    if (start >= this.#starts[own]) return start;
    const total = this.upTo(time) - work + roundingIn(this.upTo(time));
    if (total < 0) return -Infinity;
    const step = firstAtLeast(this.#done, total + 1) - 1;
    return this.#starts[step] + Math.floor((total - this.#done[step]) / this.#rates[step]);
  }
}
