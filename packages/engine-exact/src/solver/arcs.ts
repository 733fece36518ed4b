// Rules of the form "while this flag is on, one view is at least another plus a weight". They carry bounds along routes and
// orderings, and turn off a flag whose rule can no longer hold. A cycle of positive weight would raise its views for ever, so
// each chain of raises remembers one view that it has passed, renewed at every power of two (Brent, 1980), and fails on meeting it.
import { bucketBy } from '@shopcrew/primitives';
import { type Literals, onValue } from './literal.ts';
import { CAUSE, type Trail } from './trail.ts';

/** While `guard` is on, `to` is at least `from` + `weight`. */
export interface Difference {
  from: number;
  to: number;
  weight: number;
  guard: number;
}

export class Arcs {
  readonly #trail: Trail;
  /** By view, with one more entry for the end: the first of the arcs that leave it. */
  readonly #first: Int32Array;
  /** By arc. Each difference is two: one for the least values, and one back for the greatest. */
  readonly #from: Int32Array;
  readonly #to: Int32Array;
  readonly #weight: Float64Array;
  readonly #guard: Int32Array;
  /** The arcs by their guards. */
  readonly #firstGuarded: Int32Array;
  readonly #guarded: Int32Array;
  /** By view, of the chain of arcs that raised it last: its last arc, its length, and the view that it remembers. */
  readonly #raisedBy: Int32Array;
  readonly #chainLength: Int32Array;
  readonly #remembered: Int32Array;

  constructor(trail: Trail, differences: readonly Difference[]) {
    const viewCount = trail.low.length;
    const arcs = differences.flatMap((arc) => [arc, { ...arc, from: arc.to ^ 1, to: arc.from ^ 1 }]);
    const leaving = bucketBy(
      Int32Array.from(arcs, ({ from }) => from),
      viewCount,
    );
    this.#trail = trail;
    this.#first = leaving.start;
    this.#from = leaving.items.map((arc) => arcs[arc].from);
    this.#to = leaving.items.map((arc) => arcs[arc].to);
    this.#weight = Float64Array.from(leaving.items, (arc) => arcs[arc].weight);
    this.#guard = leaving.items.map((arc) => arcs[arc].guard);
    const guarded = bucketBy(this.#guard, viewCount);
    this.#firstGuarded = guarded.start;
    this.#guarded = guarded.items;
    this.#raisedBy = new Int32Array(viewCount).fill(-1);
    this.#chainLength = new Int32Array(viewCount);
    this.#remembered = new Int32Array(viewCount);
  }

  /** Follows up a view that has risen. False on a conflict. */
  propagate(view: number): boolean {
    const trail = this.#trail;
    const { low } = trail;
    const targets = this.#to;
    const weights = this.#weight;
    const guards = this.#guard;
    const value = low[view];
    const end = this.#first[view + 1];
    trail.steps += end - this.#first[view];
    for (let arc = this.#first[view]; arc < end; arc++) {
      const to = targets[arc];
      const reach = value + weights[arc];
      if (reach <= low[to]) continue;
      const guard = guards[arc];
      const on = 1 - (guard & 1);
      if (low[guard] >= on) {
        if (!this.#follow(arc, reach)) return false;
      } else if (reach + low[to ^ 1] > 0 && low[guard ^ 1] < 1 - on) {
        trail.raise(guard ^ 1, 1 - on, CAUSE.brokenArc, arc);
      }
    }
    for (let at = this.#firstGuarded[view]; at < this.#firstGuarded[view + 1] && value >= onValue(view); at++) {
      const arc = this.#guarded[at];
      const reach = low[this.#from[arc]] + weights[arc];
      if (reach > low[targets[arc]] && !this.#follow(arc, reach)) return false;
    }
    return true;
  }

  /** Adds the least that it takes for the arc to raise its view to `value`. */
  explain(arc: number, value: number, into: Literals): void {
    into.push(this.#guard[arc], onValue(this.#guard[arc]));
    into.push(this.#from[arc], value - this.#weight[arc]);
  }

  /** Adds why the arc could not hold at this event. What there is to spare goes to the bound of its source. */
  explainBroken(arc: number, event: number, into: Literals): void {
    const trail = this.#trail;
    const from = this.#from[arc];
    const other = this.#to[arc] ^ 1;
    const needed = 1 - this.#weight[arc];
    const needsOther = trail.lowBefore(from, event) + trail.rootLow[other] < needed;
    const otherValue = needsOther ? trail.lowBefore(other, event) : trail.rootLow[other];
    into.push(other, otherValue);
    into.push(from, needed - otherValue);
  }

  #follow(arc: number, reach: number): boolean {
    const trail = this.#trail;
    const from = this.#from[arc];
    const to = this.#to[arc];
    const last = trail.lastEvent[from];
    const goesOn = trail.level === 0 || (last >= 0 && trail.cause[last] === CAUSE.arc);
    const length = goesOn ? this.#chainLength[from] + 1 : 1;
    const remembered = (length & (length - 1)) === 0 ? from : this.#remembered[from];
    if (remembered === to && this.#closesCycle(arc)) return false;
    const beyond = trail.low[to ^ 1];
    if (reach + beyond > 0) {
      trail.conflict.size = 0;
      trail.conflict.push(to ^ 1, beyond);
      this.explain(arc, 1 - beyond, trail.conflict);
      return false;
    }
    this.#chainLength[to] = length;
    this.#remembered[to] = remembered;
    this.#raisedBy[to] = arc;
    trail.raise(to, reach, CAUSE.arc, arc);
    return true;
  }

  /** Whether arcs that are on lead back from this one to its own end with a positive weight. Their flags are then the conflict. */
  #closesCycle(closing: number): boolean {
    const { low, conflict } = this.#trail;
    const end = this.#to[closing];
    let weight = 0;
    conflict.size = 0;
    for (let arc = closing; arc >= 0 && conflict.size <= this.#chainLength[this.#from[closing]];) {
      const guard = this.#guard[arc];
      if (low[guard] < onValue(guard)) return false;
      conflict.push(guard, onValue(guard));
      weight += this.#weight[arc];
      if (this.#from[arc] === end) return weight > 0;
      arc = this.#raisedBy[this.#from[arc]];
    }
    return false;
  }
}
