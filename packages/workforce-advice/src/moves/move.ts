import type { Goal, Plan, ShopChange } from '@shopcrew/core-model';

/** As in a plan. */
export interface PlanFigures {
  lmax: number;
  lateJobs: number;
  totalLateness: number;
  weightedLateness: number;
  weightedLateJobs: number;
}

/** One thing that a manager could do, complete in itself. It was found by trial, and is not proved best. */
export interface Move {
  /** None, if it only lets someone float. */
  changes: ShopChange[];
  /** Those whom it lets float, beside any who float today. That is an option of a plan, and no part of a shop. */
  float?: string[];
  cost: number;
  /** The share of the goal's first figure that it takes away, and half that of the second. */
  gain: number;
  /** Of a plan of the changed shop, in that shop's own time, to which overtime may add. */
  after: PlanFigures;
}

export interface MoveAdvice {
  goal: Goal;
  /** Only if the plans that were tried have a roster by shift. */
  roster?: 'shift';
  /** Of the best plan of the unchanged shop, which had the same trials as the moves. */
  today: PlanFigures;
  /** Who floats in that plan. */
  floaters: string[];
  /** How many moves were planned, and how many more the time limit or the iterations left out. */
  tried: number;
  untried: number;
  /** Those that help, the most gain for the cost first. */
  found: Move[];
}

export interface FoundMoves {
  moves: MoveAdvice;
  /** The plan whose figures are `moves.today`. */
  todayPlan: Plan;
  /** By position in `moves.found`: the plan whose figures are `after`. Its `floaters` are the `float` option to go on with. */
  plans: Plan[];
}
