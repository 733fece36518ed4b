// What is known at one node of the search, and the events that led to it. An event raises one view, and keeps its cause.
import { doubled, Literals } from './literal.ts';

/** Why an event happened. Its `detail` is a clause, an arc, or a place in `Trail.reasons`. */
export const CAUSE = { decision: 0, clause: 1, arc: 2, brokenArc: 3, stated: 4 } as const;

/** In place of an event: it was known before any decision. */
export const AT_ROOT = -1;

const FIRST_ROOM = 1024;

export class Trail {
  /** By view: the least that it can be, now and before any decision, and the event that raised it last. */
  readonly low: Float64Array;
  readonly rootLow: Float64Array;
  readonly lastEvent: Int32Array;
  /** By event. `earlier` is the view's event before it, and `before` what the view was until then. */
  view = new Int32Array(FIRST_ROOM);
  value = new Float64Array(FIRST_ROOM);
  before = new Float64Array(FIRST_ROOM);
  earlier = new Int32Array(FIRST_ROOM);
  levelOf = new Int32Array(FIRST_ROOM);
  cause = new Int32Array(FIRST_ROOM);
  detail = new Int32Array(FIRST_ROOM);
  size = 0;
  /** The number of decisions in force. */
  level = 0;
  /** Reasons that a rule has stated. Each is its length, in place of a view, and then its literals. */
  readonly reasons = new Literals();
  /** After a failure: literals that all hold, and cannot. */
  readonly conflict = new Literals();
  /** The steps of all the search's inner loops so far. */
  steps = 0;
  /** By level: how many events and reasons there were when it ended. */
  readonly #sizes: number[] = [];
  readonly #reasonSizes: number[] = [];

  constructor(low: ArrayLike<number>) {
    this.low = Float64Array.from(low);
    this.rootLow = Float64Array.from(low);
    this.lastEvent = new Int32Array(low.length).fill(AT_ROOT);
  }

  high(view: number): number {
    return 0 - this.low[view ^ 1];
  }

  isFixed(view: number): boolean {
    return this.low[view] + this.low[view ^ 1] === 0;
  }

  /** The value must be above the view's least, and no more than its most. */
  raise(view: number, value: number, cause: number, detail: number): void {
    if (this.size === this.view.length) this.#grow();
    const event = this.size++;
    this.view[event] = view;
    this.value[event] = value;
    this.before[event] = this.low[view];
    this.earlier[event] = this.lastEvent[view];
    this.levelOf[event] = this.level;
    this.cause[event] = cause;
    this.detail[event] = detail;
    this.low[view] = value;
    if (this.level === 0) this.rootLow[view] = value;
    else this.lastEvent[view] = event;
  }

  /** Begins a reason. Give its literals to `because`, and what follows from them to `conclude`. */
  beginReason(): number {
    this.reasons.push(0, 0);
    return this.reasons.size - 1;
  }

  because(view: number, value: number): void {
    if (value > this.rootLow[view]) this.reasons.push(view, value);
  }

  /** False, with the `conflict`, if the view cannot be so high. */
  conclude(reason: number, view: number, value: number): boolean {
    const { reasons, conflict } = this;
    reasons.views[reason] = reasons.size - reason - 1;
    if (value + this.low[view ^ 1] <= 0) {
      if (value > this.low[view]) this.raise(view, value, CAUSE.stated, reason);
      return true;
    }
    conflict.size = 0;
    conflict.push(view ^ 1, 1 - value);
    for (let at = reason + 1; at < reasons.size; at++) conflict.push(reasons.views[at], reasons.values[at]);
    return false;
  }

  decide(view: number, value: number): void {
    this.#sizes[this.level] = this.size;
    this.#reasonSizes[this.level++] = this.reasons.size;
    this.raise(view, value, CAUSE.decision, 0);
  }

  /** The number of events that stay on going back to this level. */
  sizeAt(level: number): number {
    return level < this.level ? this.#sizes[level] : this.size;
  }

  backTo(level: number): void {
    if (level >= this.level) return;
    const { view, before, earlier, low, lastEvent } = this;
    const kept = this.#sizes[level];
    for (let event = this.size - 1; event >= kept; event--) {
      low[view[event]] = before[event];
      lastEvent[view[event]] = earlier[event];
    }
    this.size = kept;
    this.reasons.size = this.#reasonSizes[level];
    this.level = level;
  }

  /** The first event by which a literal holds. It must hold now, and not at the root. */
  eventOf(view: number, value: number): number {
    let event = this.lastEvent[view];
    while (this.before[event] >= value) event = this.earlier[event];
    return event;
  }

  /** The view's least just before an event. */
  lowBefore(view: number, event: number): number {
    let last = this.lastEvent[view];
    while (last >= event) last = this.earlier[last];
    return last === AT_ROOT ? this.rootLow[view] : this.value[last];
  }

  #grow(): void {
    this.view = doubled(this.view);
    this.value = doubled(this.value);
    this.before = doubled(this.before);
    this.earlier = doubled(this.earlier);
    this.levelOf = doubled(this.levelOf);
    this.cause = doubled(this.cause);
    this.detail = doubled(this.detail);
  }
}
