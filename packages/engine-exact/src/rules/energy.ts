// Energetic reasoning (Erschler and Lopez, 1990). Wherever it starts, each use has some least overlap with a period, and together
// those must fit the capacity. What room is left limits how far each use may reach into the period. The periods run from an earliest
// start to a latest end. A quick ceiling on each one's work leaves few to be measured, so a pass costs about O(n²).
import { largest, range } from '@shopcrew/primitives';
import type { Rule } from '../solver/formula.ts';
import { onValue } from '../solver/literal.ts';
import type { Trail } from '../solver/trail.ts';
import { resort, type Resource, wakersOf } from './resource.ts';

export class Energy implements Rule {
  readonly wakers: number[];
  readonly isCostly = true;
  readonly #resource: Resource;
  readonly #longest: number;
  /** By use: its window, its duration if it is sure to be here and else 0, and its least overlap with the period in hand. */
  readonly #earliest: Float64Array;
  readonly #deadline: Float64Array;
  readonly #work: Float64Array;
  readonly #overlap: Float64Array;
  /** By use: how much of the work that may begin before its earliest start must lie after that. */
  readonly #spillsIn: Float64Array;
  readonly #byEarliest: Int32Array;
  readonly #byDeadline: Int32Array;

  constructor(resource: Resource) {
    const count = resource.start.length;
    this.wakers = wakersOf(resource);
    this.#resource = resource;
    this.#longest = largest(resource.duration);
    this.#earliest = new Float64Array(count);
    this.#deadline = new Float64Array(count);
    this.#work = new Float64Array(count);
    this.#overlap = new Float64Array(count);
    this.#spillsIn = new Float64Array(count);
    this.#byEarliest = Int32Array.from(range(count));
    this.#byDeadline = Int32Array.from(range(count));
  }

  apply(trail: Trail): boolean {
    const { duration, capacity } = this.#resource;
    const earliest = this.#earliest;
    const deadline = this.#deadline;
    const work = this.#work;
    const order = this.#byEarliest;
    const count = order.length;
    const most = trail.high(capacity);
    const least = trail.low[capacity];
    this.#readWindows(trail);
    trail.steps += 20 + 2 * count * count;
    let last = NaN;
    for (const closer of this.#byDeadline) {
      const until = deadline[closer];
      if (until === last || work[closer] === 0) continue;
      last = until;
      let inside = 0;
      for (let i = count - 1; i >= 0; i--) {
        const use = order[i];
        const from = earliest[use];
        if (from >= until || work[use] === 0) continue;
        const beyond = deadline[use] - until;
        if (beyond < duration[use]) inside += beyond > 0 ? duration[use] - beyond : duration[use];
        if (i > 0 && earliest[order[i - 1]] === from && work[order[i - 1]] > 0) continue;
        const ceiling = inside + this.#spillsIn[use];
        const length = until - from;
        if (ceiling + this.#longest <= most * length && ceiling <= least * length) continue;
        if (!this.#measure(trail, from, until, most)) return false;
      }
    }
    return true;
  }

  #readWindows(trail: Trail): void {
    const { start, duration, presence } = this.#resource;
    const { low } = trail;
    const earliest = this.#earliest;
    const work = this.#work;
    const order = this.#byEarliest;
    for (let use = 0; use < start.length; use++) {
      earliest[use] = low[start[use]];
      this.#deadline[use] = duration[use] - low[start[use] ^ 1];
      work[use] = low[presence[use]] >= onValue(presence[use]) ? duration[use] : 0;
    }
    resort(order, earliest);
    resort(this.#byDeadline, this.#deadline);
    this.#spillsIn.fill(0);
    for (let i = 0; i < order.length; i++) {
      const from = earliest[order[i]];
      const end = from + work[order[i]];
      for (let later = i + 1; later < order.length && earliest[order[later]] < end; later++) {
        if (earliest[order[later]] > from) this.#spillsIn[order[later]] += end - earliest[order[later]];
      }
    }
  }

  /** Draws what the period allows, from the windows as they were read. False on a conflict. */
  #measure(trail: Trail, from: number, until: number, most: number): boolean {
    const { capacity, start, duration, presence } = this.#resource;
    const earliest = this.#earliest;
    const deadline = this.#deadline;
    const overlap = this.#overlap;
    const length = until - from;
    let total = 0;
    trail.steps += 6 * start.length;
    for (let use = 0; use < start.length; use++) {
      const work = this.#work[use];
      overlap[use] = Math.max(0, Math.min(work, length, earliest[use] + work - from, until - deadline[use] + work));
      total += overlap[use];
    }
    if (total > trail.low[capacity] * length) {
      const exceeded = Math.min(most, Math.floor((total - 1) / length));
      const reason = trail.beginReason();
      this.#becauseOfOverlaps(trail, from, until, total - 1 - exceeded * length, -1);
      return trail.conclude(reason, capacity, exceeded + 1);
    }
    const spare = most * length - total;
    for (let use = 0; use < start.length; use++) {
      const room = spare + overlap[use];
      const time = duration[use];
      if (room >= time || room >= length) continue;
      const failsEarly = earliest[use] + time - from > room && until - earliest[use] > room;
      const failsLate = until - deadline[use] + time > room && deadline[use] - from > room;
      const flag = presence[use];
      const isHere = this.#work[use] > 0;
      if (!(isHere ? failsEarly || failsLate : failsEarly && failsLate)) continue;

      const view = start[use];
      let raised = flag ^ 1;
      let value = onValue(raised);
      if (isHere) {
        raised = failsEarly ? view : view ^ 1;
        value = failsEarly ? until - room : time - from - room;
      }
      if (value <= trail.low[raised]) continue;
      const reason = trail.beginReason();
      trail.because(capacity ^ 1, 0 - most);
      this.#becauseOfOverlaps(trail, from, until, 0, use);
      if (isHere) trail.because(flag, onValue(flag));
      if (failsEarly) trail.because(view, from + room + 1 - time);
      if (!isHere || !failsEarly) trail.because(view ^ 1, room + 1 - until);
      if (!trail.conclude(reason, raised, value)) return false;
    }
    return true;
  }

  /** Gives the overlaps as the reason, but for that of `except`, and for `surplus` of the others. */
  #becauseOfOverlaps(trail: Trail, from: number, until: number, surplus: number, except: number): void {
    const { start, duration, presence } = this.#resource;
    const overlap = this.#overlap;
    let needed = 0;
    trail.steps += 8 * start.length;
    for (let use = 0; use < start.length; use++) {
      if (overlap[use] <= surplus) {
        surplus -= overlap[use];
        overlap[use] = 0;
      } else needed++;
    }
    const relief = Math.floor(surplus / needed);
    for (let use = 0; use < start.length; use++) {
      if (use === except || overlap[use] === 0) continue;
      trail.because(presence[use], onValue(presence[use]));
      trail.because(start[use], from + overlap[use] - relief - duration[use]);
      trail.because(start[use] ^ 1, overlap[use] - relief - until);
    }
  }
}
