// Clauses: at least one of their literals holds. Each is watched at its first two, and looked at only when one of those fails.
import { doubled, Literals } from './literal.ts';
import { CAUSE, type Trail } from './trail.ts';

/** A watch is the value at which it wakes, its clause, and the view and value of a literal that would make looking needless. */
const WATCH = 4;
const NO_WATCHES = new Float64Array(0);

export class Clauses {
  /** Each clause is its length, in place of a view, with its rank in place of a value, and then its literals. */
  store = new Literals();
  readonly #trail: Trail;
  /** By view: the watches that its rise may wake, and how much of that array is in use. */
  readonly #watches: Float64Array[];
  readonly #used: Int32Array;

  constructor(trail: Trail) {
    this.#trail = trail;
    this.#watches = Array.from(trail.low, () => NO_WATCHES);
    this.#used = new Int32Array(trail.low.length);
  }

  clear(): void {
    this.store = new Literals();
    this.#used.fill(0);
  }

  /** Of two literals or more. The first two must be those that fail last. */
  add({ views, values, size }: Literals, rank: number): number {
    const clause = this.store.size;
    this.store.push(size, rank);
    for (let i = 0; i < size; i++) this.store.push(views[i], values[i]);
    this.#watch(clause, views[0], values[0], views[1], values[1]);
    this.#watch(clause, views[1], values[1], views[0], values[0]);
    return clause;
  }

  /** Follows up a view that has risen. False on a conflict. */
  propagate(view: number): boolean {
    const trail = this.#trail;
    const { low } = trail;
    const { views, values } = this.store;
    const watches = this.#watches[view];
    const value = low[view];
    let used = this.#used[view];
    let steps = used / WATCH;
    for (let at = 0; at < used; at += WATCH) {
      if (watches[at] > value || low[watches[at + 2] | 0] >= watches[at + 3]) continue;
      const clause = watches[at + 1] | 0;
      const failed = views[clause + 1] === (view ^ 1) ? clause + 1 : clause + 2;
      const other = 2 * clause + 3 - failed;
      const otherView = views[other];
      const otherValue = values[other];
      watches[at + 2] = otherView;
      watches[at + 3] = otherValue;
      steps += 8;
      if (low[otherView] >= otherValue) continue;

      const end = clause + 1 + views[clause];
      let open = clause + 3;
      while (open < end && low[views[open] ^ 1] + values[open] > 0) open++;
      steps += open - clause;
      if (open < end) {
        const failedValue = values[failed];
        views[failed] = views[open];
        values[failed] = values[open];
        views[open] = view ^ 1;
        values[open] = failedValue;
        this.#watch(clause, views[failed], values[failed], otherView, otherValue);
        used -= WATCH;
        for (let i = 0; i < WATCH; i++) watches[at + i] = watches[used + i];
        at -= WATCH;
      } else if (low[otherView ^ 1] + otherValue <= 0) {
        trail.raise(otherView, otherValue, CAUSE.clause, clause);
      } else {
        this.#used[view] = used;
        trail.conflict.size = 0;
        this.explain(clause, -1, trail.conflict);
        return false;
      }
    }
    this.#used[view] = used;
    trail.steps += steps;
    return true;
  }

  /** Adds that every literal has failed, but for that of `view`. */
  explain(clause: number, view: number, into: Literals): void {
    const { views, values } = this.store;
    for (let at = clause + 1; at <= clause + views[clause]; at++) {
      if (views[at] !== view) into.push(views[at] ^ 1, 1 - values[at]);
    }
  }

  #watch(clause: number, view: number, value: number, otherView: number, otherValue: number): void {
    const waker = view ^ 1;
    const at = this.#used[waker];
    if (at === this.#watches[waker].length) {
      this.#watches[waker] = at === 0 ? new Float64Array(2 * WATCH) : doubled(this.#watches[waker]);
    }
    const watches = this.#watches[waker];
    watches[at] = 1 - value;
    watches[at + 1] = clause;
    watches[at + 2] = otherView;
    watches[at + 3] = otherValue;
    this.#used[waker] = at + WATCH;
  }
}
