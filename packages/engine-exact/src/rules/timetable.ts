// Timetabling, with explanations (Schutt, Feydy, Stuckey and Wallace, 2011). Work with little slack is sure to be running from its
// latest start to its earliest end. Those sure parts need their capacity, and where they take all of it no other work can run.
import type { Rule } from '../solver/formula.ts';
import { onValue } from '../solver/literal.ts';
import type { Trail } from '../solver/trail.ts';
import { type Resource, wakersOf } from './resource.ts';

export class TimetableRule implements Rule {
  readonly wakers: number[];
  readonly isCostly = false;
  readonly #resource: Resource;
  /** By use: its sure part. It is empty unless the use is sure to be here. */
  readonly #from: Float64Array;
  readonly #until: Float64Array;
  /** The starts and the ends of the sure parts, each ascending. */
  readonly #starts: Float64Array;
  readonly #ends: Float64Array;

  constructor(resource: Resource) {
    this.wakers = wakersOf(resource);
    this.#resource = resource;
    this.#from = new Float64Array(resource.start.length);
    this.#until = this.#from.slice();
    this.#starts = this.#from.slice();
    this.#ends = this.#from.slice();
  }

  apply(trail: Trail): boolean {
    const { capacity } = this.#resource;
    const starts = this.#starts;
    const ends = this.#ends;
    const sure = this.#findSureParts(trail);
    const most = trail.high(capacity);
    for (let started = 0, ended = 0; started < sure; started++) {
      const from = starts[started];
      if (started + 1 < sure && starts[started + 1] === from) continue;
      while (ends[ended] <= from) ended++;
      const running = started + 1 - ended;
      if (running > trail.low[capacity]) {
        const needed = Math.min(running, most + 1);
        const moment = Math.floor((from + ends[ended] - 1) / 2);
        const reason = trail.beginReason();
        this.#becauseRunning(trail, from, ends[ended], needed, moment, moment + 1);
        if (!trail.conclude(reason, capacity, needed)) return false;
      }
      if (running === most && !this.#keepOut(trail, from, ends[ended], most)) return false;
    }
    return true;
  }

  #findSureParts(trail: Trail): number {
    const { start, duration, presence } = this.#resource;
    const { low } = trail;
    const starts = this.#starts;
    const ends = this.#ends;
    let sure = 0;
    for (let use = 0; use < start.length; use++) {
      const from = 0 - low[start[use] ^ 1];
      const until = low[presence[use]] >= onValue(presence[use]) ? low[start[use]] + duration[use] : -Infinity;
      this.#from[use] = from;
      this.#until[use] = until;
      if (from >= until) continue;
      let at = sure;
      for (; at > 0 && starts[at - 1] > from; at--) starts[at] = starts[at - 1];
      starts[at] = from;
      for (at = sure++; at > 0 && ends[at - 1] > until; at--) ends[at] = ends[at - 1];
      ends[at] = until;
    }
    trail.steps += 10 + 2 * start.length + (sure * sure) / 4;
    return sure;
  }

  /** Moves all other work out of a period that is full. */
  #keepOut(trail: Trail, from: number, until: number, most: number): boolean {
    const { capacity, start, duration, presence } = this.#resource;
    const { low } = trail;
    trail.steps += start.length;
    for (let use = 0; use < start.length; use++) {
      const view = start[use];
      const earliest = low[view];
      const latest = 0 - low[view ^ 1];
      const mustWait = earliest < until && earliest + duration[use] > from;
      const mustLead = latest < until && latest + duration[use] > from;
      if (!(mustWait || mustLead) || (this.#from[use] <= from && this.#until[use] >= until)) continue;
      const flag = presence[use];
      const isHere = low[flag] >= onValue(flag);
      if (!isHere && !(mustWait && mustLead && !trail.isFixed(flag))) continue;

      const reason = trail.beginReason();
      trail.because(capacity ^ 1, 0 - most);
      if (isHere) trail.because(flag, onValue(flag));
      // The shortest part of the period that it cannot clear on one side.
      const first = mustWait ? Math.min(until, earliest + duration[use]) - 1 : from;
      const last = mustLead ? Math.max(first, latest) : until - 1;
      this.#becauseRunning(trail, from, until, most, first, last + 1);
      if (mustWait) trail.because(view, first + 1 - duration[use]);
      if (mustLead) trail.because(view ^ 1, 0 - last);
      let holds: boolean;
      if (!isHere) holds = trail.conclude(reason, flag ^ 1, onValue(flag ^ 1));
      else if (mustWait) holds = trail.conclude(reason, view, last + 1);
      else holds = trail.conclude(reason, view ^ 1, duration[use] - first);
      if (!holds) return false;
    }
    return true;
  }

  /** Gives as the reason that `count` of the uses which fill a period are running in a part of it. */
  #becauseRunning(trail: Trail, from: number, until: number, count: number, partFrom: number, partUntil: number): void {
    const { start, duration, presence } = this.#resource;
    trail.steps += 10 + start.length;
    for (let use = 0; count > 0; use++) {
      if (this.#from[use] > from || this.#until[use] < until) continue;
      count--;
      trail.because(presence[use], onValue(presence[use]));
      trail.because(start[use], partUntil - duration[use]);
      trail.because(start[use] ^ 1, 0 - partFrom);
    }
  }
}
