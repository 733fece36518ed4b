// What one engine may ask of another. Engines never import each other: the planner hands each its allies.
import type { Shop } from '@shopcrew/core-model';
import type { IndexedPlan, IndexedShop, People } from '@shopcrew/core-model/indexed';
import type { BoundGap, PendingTask } from '@shopcrew/task-runner';
import type { CompiledProblem } from '../problem/problem.ts';
import type { Scored, Solution } from '../schedule/solution.ts';
import type { Allowed } from './asked-floaters.ts';
import type { Solved } from './engine.ts';
import type { Stage } from './run.ts';
import type { Timetable } from './timetable.ts';

/** A search for the least Lmax, as a prover sees it. `Rules` says which plans are allowed. */
export interface Standing<Rules, Guide, Found = Guide> {
  gap: () => BoundGap;
  /** All that the search has spent. */
  effort: () => number;
  rules: () => Rules;
  /** The best plan so far. */
  guide: () => Guide;
  /** Returns whether the plan lowers Lmax. */
  offer: (found: Found, rules: Rules) => boolean;
  raiseBound: (bound: number) => void;
}

/** A line of attack: to refute every plan that beats the best, or those near the bound. */
export type Attack = 'prove' | 'probe';

/** Makes the tasks of an exact search, and tells the standing what they find. */
export interface Prover {
  /** How likely each line is to be taken up now. */
  priors: () => [Attack, number][];
  next: (line: Attack, usualEffort: number, effortLeft: number) => PendingTask;
}

export type ClassicProver = (
  shop: IndexedShop,
  hasFloaters: boolean,
  standing: Standing<People, IndexedPlan>,
) => Prover;
export type ProblemProver = (problem: CompiledProblem, standing: Standing<Allowed, Solution, Scored>) => Prover;

/** A shop with its plans so far, for another engine to go on from. */
export interface Briefing {
  shop: Shop;
  allowed: Allowed;
  /** By group: the most people that it may have. */
  room: number[];
  /** The first has the least Lmax. */
  plans: Timetable[];
  lowerBound: number;
}

export type Improved = Pick<Solved, 'timetable' | 'stopped' | 'goalBound'>;

/** For an engine that searches only for the least Lmax, and only from nothing. */
export interface Improver {
  /** Searches for the goal or, where that is `latest`, for the least tardiness at that Lmax, until the share `ends` of the time. */
  careForAll: (briefing: Briefing, stage: Stage, ends: number) => Promise<Improved>;
  /** The plan that the run is to go on from, in this shop. */
  takeUp: (briefing: Briefing, stage: Stage) => Timetable | undefined;
  /** Only refines that plan. */
  refine: (briefing: Briefing, stage: Stage) => Promise<Improved>;
}
