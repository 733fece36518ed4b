// Conflict-driven search over bounds (lazy clause generation: Ohrimenko, Stuckey and Codish, 2009). It decides, propagates, and
// learns a clause from each conflict. Every clause follows from the formula and from what has been required, so a conflict before
// any decision refutes them. It restarts often, and at a restart forgets the clauses that have been of least use.
import type { Budget } from '@shopcrew/primitives';
import { LEARNING, SEARCH } from '../tuning.ts';
import { Agenda } from './agenda.ts';
import { Arcs } from './arcs.ts';
import { Branching } from './branching.ts';
import { Clauses } from './clauses.ts';
import type { Formula } from './formula.ts';
import { Learning } from './learning.ts';
import { type Literal, Literals } from './literal.ts';
import { CAUSE, Trail } from './trail.ts';

/** All that a search has learnt. Another search of the same formula can go on from it. */
export interface Lessons {
  /** By view. */
  low: Float64Array;
  /** Clauses, laid out as in `Clauses.store`. */
  views: Int32Array;
  values: Float64Array;
  /** By variable. */
  activity: Float64Array;
  conflicts: number;
}

/** Looks at the least values once every choice is made. Unless they are a solution, it makes a decision or states a conflict. */
export type LastCheck = (trail: Trail, guide: Float64Array) => 'solution' | 'decided' | 'conflict';

/** The rank of a clause of the formula, which is never forgotten. */
const GIVEN = -1;

/** 1, 1, 2, 1, 1, 2, 4, … (Luby, Sinclair and Zuckerman, 1993), counted from 1. */
function luby(i: number): number {
  const size = 2 ** Math.floor(Math.log2(i + 1));
  return size === i + 1 ? size / 2 : luby(i + 1 - size);
}

export class Solver {
  readonly trail: Trail;
  readonly branching: Branching;
  #isRefuted = false;
  readonly #arcs: Arcs;
  readonly #clauses: Clauses;
  readonly #agenda: Agenda;
  readonly #learning: Learning;
  /** The first event that has not been followed up. */
  #next = 0;
  #conflicts: number;
  #restarts = 0;
  #learntCount = 0;
  readonly #scratch = new Literals();

  constructor(formula: Formula, lessons?: Lessons) {
    const trail = new Trail(formula.low);
    this.trail = trail;
    this.branching = new Branching(trail, formula, lessons?.activity);
    this.#arcs = new Arcs(trail, formula.differences);
    this.#clauses = new Clauses(trail);
    this.#agenda = new Agenda(trail, formula.rules);
    this.#learning = new Learning(trail, this.#clauses, this.#arcs, {
      view: (view) => this.branching.blame(view),
      clause: (clause) => this.#noteUse(clause),
    });
    this.#conflicts = lessons?.conflicts ?? 0;
    formula.low.forEach((low, view) => {
      if (low + formula.low[view ^ 1] > 0) this.#isRefuted = true;
      trail.raise(view, low, CAUSE.decision, 0);
    });
    lessons?.low.forEach((low, view) => this.require(view, low));
    for (const clause of formula.clauses) this.#addGiven(clause);
    if (lessons) this.#addAll(lessons.views, lessons.values, lessons.views.length, Infinity);
    trail.steps += SEARCH.stepsToBuild * (formula.differences.length + formula.clauses.length);
  }

  /** From now on the view is at least this. */
  require(view: number, value: number): void {
    const { trail } = this;
    this.#backTo(0);
    if (value > trail.high(view)) this.#isRefuted = true;
    else if (value > trail.low[view]) trail.raise(view, value, CAUSE.decision, 0);
  }

  /** On `solution`, the least values of the trail are one. */
  search(lastCheck: LastCheck, budget: Budget): 'solution' | 'refuted' | 'open' {
    const { trail, branching } = this;
    let restartAt = this.#conflicts;
    while (!this.#isRefuted) {
      budget.spent += trail.steps / SEARCH.stepsPerEffort;
      trail.steps = 0;
      if (!this.#propagate()) this.#learn();
      else if (!budget.allows()) return 'open';
      else if (this.#conflicts >= restartAt) {
        restartAt = this.#conflicts + SEARCH.restart * luby(++this.#restarts);
        this.#restart();
      } else if (!branching.decide()) {
        const found = lastCheck(trail, branching.guide);
        if (found === 'solution') return found;
        if (found === 'conflict') this.#learn();
      }
    }
    return 'refuted';
  }

  lessons(): Lessons {
    const { views, values, size } = this.#clauses.store;
    const learnt = new Literals();
    for (let clause = 0; clause < size; clause += views[clause] + 1) {
      if (values[clause] === GIVEN) continue;
      for (let at = clause; at <= clause + views[clause]; at++) learnt.push(views[at], values[at]);
    }
    return {
      low: this.trail.rootLow.slice(),
      views: learnt.views.slice(0, learnt.size),
      values: learnt.values.slice(0, learnt.size),
      activity: this.branching.activity(),
      conflicts: this.#conflicts,
    };
  }

  /** False on a conflict. */
  #propagate(): boolean {
    const { trail } = this;
    const agenda = this.#agenda;
    for (;;) {
      while (this.#next < trail.size) {
        const event = this.#next++;
        const view = trail.view[event];
        if (trail.value[event] < trail.low[view]) continue;
        trail.steps += 12;
        if (!this.#arcs.propagate(view) || !this.#clauses.propagate(view)) return false;
        agenda.wake(view);
      }
      if (agenda.isEmpty) return true;
      if (!agenda.runNext()) return false;
    }
  }

  #learn(): void {
    const learning = this.#learning;
    const level = learning.conflictLevel();
    this.#conflicts++;
    if (level === 0) {
      this.#isRefuted = true;
      return;
    }
    this.#backTo(level);
    learning.analyse();
    this.branching.age();
    this.#backTo(learning.level);
    const { clause, glue } = learning;
    const added = clause.size > 1 ? this.#clauses.add(clause, this.#rank(glue)) : 0;
    this.#learntCount++;
    this.trail.raise(clause.views[0], clause.values[0], CAUSE.clause, added);
  }

  /** The lower, the sooner it is forgotten. */
  #rank(glue: number): number {
    return this.#conflicts + LEARNING.headStart / glue ** 2;
  }

  #noteUse(clause: number): void {
    const { values } = this.#clauses.store;
    if (values[clause] !== GIVEN) values[clause] = Math.max(values[clause], this.#conflicts);
  }

  #backTo(level: number): void {
    if (level >= this.trail.level) return;
    this.branching.release(level);
    this.trail.backTo(level);
    this.#next = this.trail.size;
    this.#agenda.clear();
  }

  #restart(): void {
    this.#backTo(0);
    if (this.#learntCount < LEARNING.kept + LEARNING.keptGrowth * Math.sqrt(this.#conflicts)) return;
    const { views, values, size } = this.#clauses.store;
    const ranks: number[] = [];
    for (let clause = 0; clause < size; clause += views[clause] + 1) {
      if (values[clause] !== GIVEN) ranks.push(values[clause]);
    }
    this.#clauses.clear();
    this.#learntCount = 0;
    this.#addAll(
      views,
      values,
      size,
      Float64Array.from(ranks)
        .sort()
        .at(ranks.length >> 1) ?? 0,
    );
  }

  #addAll(views: Int32Array, values: Float64Array, size: number, leastRank: number): void {
    const literals = this.#scratch;
    this.trail.steps += 2 * size;
    for (let clause = 0; clause < size; clause += views[clause] + 1) {
      const rank = values[clause];
      if (rank !== GIVEN && rank < leastRank && leastRank < Infinity) continue;
      literals.size = 0;
      for (let at = clause + 1; at <= clause + views[clause]; at++) literals.push(views[at], values[at]);
      this.#addAtRoot(rank);
    }
  }

  #addGiven(clause: readonly Literal[]): void {
    this.#scratch.size = 0;
    for (const { view, value } of clause) this.#scratch.push(view, value);
    this.#addAtRoot(GIVEN);
  }

  /** Adds the clause in `#scratch`, without the literals that have failed, unless one holds. */
  #addAtRoot(rank: number): void {
    const literals = this.#scratch;
    const { views, values, size } = literals;
    const { low } = this.trail;
    literals.size = 0;
    for (let i = 0; i < size; i++) {
      if (low[views[i]] >= values[i]) return;
      if (low[views[i] ^ 1] + values[i] <= 0) literals.push(views[i], values[i]);
    }
    if (literals.size === 0) this.#isRefuted = true;
    else if (literals.size === 1) this.require(views[0], values[0]);
    else {
      this.#clauses.add(literals, rank);
      if (rank !== GIVEN) this.#learntCount++;
    }
  }
}
