// Turns a conflict into a clause. Each of its literals from the last decision's level is replaced by its reasons, latest first, until
// one is left (the first unique implication point). A bound is explained only as far as it is needed, which is often less than the
// event gave. Literals that follow from the others are then dropped.
import { LEARNING } from '../tuning.ts';
import type { Arcs } from './arcs.ts';
import type { Clauses } from './clauses.ts';
import { Literals } from './literal.ts';
import { CAUSE, type Trail } from './trail.ts';

/** Who is told what took part in a conflict. */
export interface Blame {
  view: (view: number) => void;
  clause: (clause: number) => void;
}

export class Learning {
  /** The clause. Its first literal is the one to assert on going back to `level`, and its second is of that level. */
  readonly clause = new Literals();
  level = 0;
  /** How many levels it spans. */
  glue = 0;
  readonly #trail: Trail;
  readonly #clauses: Clauses;
  readonly #arcs: Arcs;
  readonly #blame: Blame;
  /** Each conflict has a number, and an entry below counts only if its mark is that number. */
  #mark = 0;
  /**
   * By event of the last level: how much of it is needed. By event of an earlier one: how much of it follows from the clause, or
   * the mark negated if it does not.
   */
  #eventMark = new Int32Array(0);
  #eventNeed = new Float64Array(0);
  #open = 0;
  /** By view, for the earlier levels: how much is needed, and the event that gave it. */
  readonly #viewMark: Int32Array;
  readonly #viewNeed: Float64Array;
  readonly #viewEvent: Int32Array;
  readonly #earlierViews: number[] = [];
  /** By level: marked if the clause has a literal of it. */
  #levelMark = new Int32Array(0);
  readonly #stack = new Literals();

  constructor(trail: Trail, clauses: Clauses, arcs: Arcs, blame: Blame) {
    this.#trail = trail;
    this.#clauses = clauses;
    this.#arcs = arcs;
    this.#blame = blame;
    this.#viewMark = new Int32Array(trail.low.length);
    this.#viewNeed = new Float64Array(trail.low.length);
    this.#viewEvent = new Int32Array(trail.low.length);
  }

  /** The last level that the trail's conflict needs. */
  conflictLevel(): number {
    const trail = this.#trail;
    const { views, values, size } = trail.conflict;
    let level = 0;
    for (let i = 0; i < size; i++) {
      if (values[i] > trail.rootLow[views[i]]) {
        level = Math.max(level, trail.levelOf[trail.eventOf(views[i], values[i])]);
      }
    }
    return level;
  }

  /** The trail must be at the conflict's level. */
  analyse(): void {
    const trail = this.#trail;
    const stack = this.#stack;
    this.#begin();
    this.#need(trail.conflict);
    let event = trail.size - 1;
    for (; ; event--) {
      if (this.#eventMark[event] !== this.#mark) continue;
      if (--this.#open === 0) break;
      if (trail.cause[event] === CAUSE.clause) this.#blame.clause(trail.detail[event]);
      stack.size = 0;
      this.#explain(event, this.#eventNeed[event]);
      this.#need(stack);
    }
    this.#write(trail.view[event], this.#eventNeed[event]);
  }

  #begin(): void {
    const room = this.#trail.view.length;
    if (this.#eventMark.length < room) {
      this.#eventMark = new Int32Array(room);
      this.#eventNeed = new Float64Array(room);
      this.#levelMark = new Int32Array(room + 1);
    }
    this.#mark++;
    this.#open = 0;
    this.#earlierViews.length = 0;
  }

  #need({ views, values, size }: Literals): void {
    const trail = this.#trail;
    const mark = this.#mark;
    trail.steps += 4 * size;
    for (let i = 0; i < size; i++) {
      const view = views[i];
      const value = values[i];
      if (value <= trail.rootLow[view]) continue;
      const event = trail.eventOf(view, value);
      if (trail.levelOf[event] === trail.level) {
        if (this.#eventMark[event] !== mark) {
          this.#eventMark[event] = mark;
          this.#eventNeed[event] = value;
          this.#open++;
          this.#blame.view(view);
        } else if (value > this.#eventNeed[event]) this.#eventNeed[event] = value;
        continue;
      }
      if (this.#viewMark[view] !== mark) {
        this.#viewMark[view] = mark;
        this.#earlierViews.push(view);
        this.#levelMark[trail.levelOf[event]] = mark;
        this.#blame.view(view);
      } else if (value <= this.#viewNeed[view]) continue;
      this.#viewNeed[view] = value;
      this.#viewEvent[view] = event;
    }
  }

  /** Puts on the stack why the event's view reached `value`. */
  #explain(event: number, value: number): void {
    const { cause, detail, view, reasons } = this.#trail;
    const at = detail[event];
    if (cause[event] === CAUSE.arc) this.#arcs.explain(at, value, this.#stack);
    else if (cause[event] === CAUSE.brokenArc) this.#arcs.explainBroken(at, event, this.#stack);
    else if (cause[event] === CAUSE.clause) this.#clauses.explain(at, view[event], this.#stack);
    else for (let i = at + 1; i <= at + reasons.views[at]; i++) this.#stack.push(reasons.views[i], reasons.values[i]);
  }

  #write(pointView: number, pointValue: number): void {
    const { clause } = this;
    const { levelOf } = this.#trail;
    const events = this.#viewEvent;
    // Earliest first, so that what is found to follow from the earlier literals may be used for the later ones.
    const kept = this.#earlierViews
      .sort((a, b) => events[a] - events[b])
      .filter(
        (view) => view !== pointView && !this.#follows(events[view], this.#viewNeed[view], events[view], pointView, 0),
      )
      .reverse();
    clause.size = 0;
    clause.push(pointView ^ 1, 1 - pointValue);
    this.glue = 1;
    this.level = kept.length > 0 ? levelOf[events[kept[0]]] : 0;
    let level = -1;
    for (const view of kept) {
      clause.push(view ^ 1, 1 - this.#viewNeed[view]);
      if (levelOf[events[view]] !== level) this.glue++;
      level = levelOf[events[view]];
    }
  }

  /** Whether the event's view reaching `value` follows from the literals that came before the event `until`. */
  #follows(event: number, value: number, until: number, pointView: number, depth: number): boolean {
    const trail = this.#trail;
    const stack = this.#stack;
    const mark = this.#mark;
    if (trail.cause[event] === CAUSE.decision || depth > LEARNING.deepest) return false;
    if (this.#eventMark[event] === -mark) return false;
    if (this.#eventMark[event] === mark && value <= this.#eventNeed[event]) return true;
    const base = stack.size;
    this.#explain(event, value);
    const end = stack.size;
    trail.steps += 4 * (end - base);
    let follows = true;
    for (let i = base; i < end && follows; i++) {
      const view = stack.views[i];
      const needed = stack.values[i];
      if (needed <= trail.rootLow[view]) continue;
      const isInClause = view !== pointView && this.#viewMark[view] === mark && this.#viewEvent[view] < until;
      if (isInClause && needed <= this.#viewNeed[view]) continue;
      const cause = trail.eventOf(view, needed);
      follows =
        this.#levelMark[trail.levelOf[cause]] === mark && this.#follows(cause, needed, until, pointView, depth + 1);
    }
    stack.size = base;
    this.#eventMark[event] = follows ? mark : -mark;
    this.#eventNeed[event] = value;
    return follows;
  }
}
