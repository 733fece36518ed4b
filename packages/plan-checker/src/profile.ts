// A rate over shop time that depends on who is there: 1 while a machine is there, say, or the speed of the fastest person.
// Every question walks from the time that it names, so no sum is larger than the work that is asked about.
import { largest, smallest } from '@shopcrew/primitives';
import type { Clock, Era, OpenRows } from './clock.ts';
import { ascending, type Edges, isWithin, lastUpTo } from './edges.ts';

/** When a person or a machine is there: on shift or in `extra`, and not `away`. Both are in shop time. */
export interface Hours {
  isOnShift: (rows: OpenRows) => boolean;
  extra: Edges;
  away: Edges;
}

export type RateOf = (isThere: (hours: Hours) => boolean) => number;

/** From `from` up to `to` the rate is `rate`. */
interface Level {
  from: number;
  to: number;
  rate: number;
}

/** A part of an era in which no leave or overtime begins or ends. */
interface Phase {
  from: number;
  to: number;
  era: Era;
  /** By stretch of the era's week. */
  rates: number[];
  highest: number;
  isEven: boolean;
}

export class Profile {
  readonly #clock: Clock;
  readonly #rateOf: RateOf;
  readonly #edges: number[];
  /** By its `from`. */
  readonly #phases = new Map<number, Phase>();
  /** The last one asked for. Nobody is there before the start, or after the calendar's end. */
  #level: Level = { from: -Infinity, to: 0, rate: 0 };

  /** `rateOf` asks only about `hours`. */
  constructor(clock: Clock, hours: Hours[], rateOf: RateOf) {
    this.#clock = clock;
    this.#rateOf = rateOf;
    this.#edges = ascending([0, clock.end, ...[...new Set(hours)].flatMap(({ extra, away }) => extra.concat(away))]);
  }

  /** Whether the rate is above 0 all the time from `from` to `to`. */
  covers(from: number, to = from + 1): boolean {
    for (let time = from; time < to; time = this.#level.to) if (this.#levelAt(time).rate === 0) return false;
    return true;
  }

  /** The work that can be done from `from` to `to`. */
  between(from: number, to: number): number {
    let work = 0;
    for (let time = from; time < to; time = this.#level.to) {
      const level = this.#levelAt(time);
      work += level.rate * (Math.min(to, level.to) - time);
    }
    return work;
  }

  /** The highest rate from `from` to `to`. */
  peak(from: number, to: number): number {
    let peak = 0;
    for (let time = Math.max(0, from); time < Math.min(to, this.#clock.end);) {
      const phase = this.#phaseAt(time);
      const hasWeek = Math.min(to, phase.to) - time >= phase.era.length;
      const level = hasWeek ? { to: phase.to, rate: phase.highest } : this.#levelAt(time);
      peak = Math.max(peak, level.rate);
      time = level.to;
    }
    return peak;
  }

  /** The first whole time by which `work` can be done from `from` on. Infinity if there is none. */
  after(from: number, work: number): number {
    let time = from;
    for (let left = work; left > 0 && time < Infinity; time = this.#level.to) {
      const { to, rate } = this.#levelAt(time);
      if (rate === 0) continue;
      if (left <= rate * (to - time)) return time + Math.ceil(left / rate);
      left -= rate * (to - time);
    }
    return time;
  }

  /** The last whole time from which `work` can be done by `to`. -Infinity if there is none. */
  before(to: number, work: number): number {
    let time = to;
    for (let left = work; left > 0 && Number.isFinite(time); time = this.#level.from) {
      const { from, rate } = this.#levelAt(time - 1);
      if (rate === 0) continue;
      if (left <= rate * (time - from)) return time - Math.ceil(left / rate);
      left -= rate * (time - from);
    }
    return time;
  }

  #levelAt(time: number): Level {
    if (time < this.#level.from || time >= this.#level.to) this.#level = this.#findLevel(time);
    return this.#level;
  }

  #findLevel(time: number): Level {
    if (time < 0) return { from: -Infinity, to: 0, rate: 0 };
    if (time >= this.#clock.end) return { from: this.#clock.end, to: Infinity, rate: 0 };
    const { from, to, era, rates, isEven } = this.#phaseAt(time);
    if (isEven) return { from, to, rate: rates[0] };
    const week = time - ((time - era.time) % era.length);
    const at = lastUpTo(era.times, time - week);
    return { from: Math.max(from, week + era.times[at]), to: Math.min(to, week + era.times[at + 1]), rate: rates[at] };
  }

  #phaseAt(time: number): Phase {
    const era = this.#clock.eraAt(time);
    const edge = lastUpTo(this.#edges, time);
    const from = Math.max(era.time, this.#edges[edge]);
    const known = this.#phases.get(from);
    if (known) return known;
    const byKind: number[] = [];
    const rates = era.kinds.map((kind) => {
      const rows = this.#clock.kinds[kind];
      byKind[kind] ??= this.#rateOf(
        ({ isOnShift, extra, away }) => (isOnShift(rows) || isWithin(extra, from)) && !isWithin(away, from),
      );
      return byKind[kind];
    });
    const highest = largest(rates);
    const to = Math.min(era.until, this.#edges[edge + 1]);
    const phase = { from, to, era, rates, highest, isEven: smallest(rates) === highest };
    this.#phases.set(from, phase);
    return phase;
  }
}
