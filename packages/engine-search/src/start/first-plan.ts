// A workable start for a real shop: who floats, who works where, and a first plan.
import { type Floating, UnstaffableError } from '@shopcrew/core-model';
import { FLOATING, UNASSIGNED } from '@shopcrew/core-model/indexed';
import {
  type Allowed,
  askedFloaters,
  type CompiledProblem,
  noChoices,
  type PlanOptions,
  resolveStaffing,
} from '@shopcrew/engine-core';
import { type Dispatched, dispatchOnce } from '../dispatch/redispatch.ts';
import { type Objective, postsOf } from '../objective.ts';
import { type Cover, coverNeeds, type CoverRules } from './cover.ts';
import { cannotCover, cannotPlace, nobodyCanDo, shortageInNumbers } from './failure.ts';
import { needsOf } from './needs.ts';
import { settleRunning } from './running.ts';
import { searchForAnyPlan } from './search-on.ts';
import { spreadTheRest } from './spread.ts';
import { START } from './tuning.ts';

export interface Staffed {
  /** By person: their group, `FLOATING` or `UNASSIGNED`. */
  allocation: Int32Array;
  allowed: Allowed;
  /** Undefined if nobody floats. */
  floating?: Omit<Floating, 'workers'>;
  first: Dispatched;
}

/** The dispatcher's plan for that allocation, or an operation that it could not place. */
export function planOf(
  problem: CompiledProblem,
  allocation: Int32Array,
  rules: Pick<Objective, 'byShift'> = {},
): Dispatched | number {
  const choices = noChoices(problem, postsOf(problem, allocation, rules));
  return settleRunning(problem, choices) ?? dispatchOnce(problem, choices);
}

/** Sharing all out by load may take someone from a machine that only they can run. Those of `cover` then stay. */
function spreadAndPlan(problem: CompiledProblem, cover: Int32Array, rules: CoverRules): Dispatched | number {
  const plan = planOf(problem, spreadTheRest(problem, cover, true), rules);
  if (typeof plan === 'object' && plan.score.missedLocks === 0) return plan;
  const covered = planOf(problem, spreadTheRest(problem, cover, false), rules);
  return typeof covered === 'object' || typeof plan === 'number' ? covered : plan;
}

/** Throws an `UnstaffableError` if it finds no plan. */
export function staffProblem(problem: CompiledProblem, options: PlanOptions): Staffed {
  const byShift = options.roster === 'shift';
  const { shop } = problem;
  const { float = 'auto' } = options;
  const asked = askedFloaters(shop, options);
  const floats = Uint8Array.from(problem.people, (_, person) => Number(asked?.floats[person] ?? false));
  const staffing = options.staffing && resolveStaffing(shop, options.staffing);
  const needs = needsOf(problem, false);
  const hopeless = needs.find(({ posts }) => posts.length === 0);
  if (hopeless) throw nobodyCanDo(problem, hopeless.op);

  const tooFew = staffing && shortageInNumbers(problem, needs, floats, staffing);
  if (tooFew) throw new UnstaffableError(tooFew);

  const careful = needsOf(problem, true);
  let unplaced: number | undefined;
  /** `isRefuted` is true if the needs are proved not to be met under those rules. */
  function attempt(rules: CoverRules): { found?: Dispatched; isRefuted: boolean } {
    let cover: Cover = { isComplete: false };
    for (const wanted of [careful, needs]) {
      cover = coverNeeds(problem, wanted, rules);
      const plan =
        cover.allocation &&
        (staffing ? planOf(problem, cover.allocation) : spreadAndPlan(problem, cover.allocation, rules));
      if (typeof plan === 'object') return { found: plan, isRefuted: false };
      unplaced = plan ?? unplaced;
    }
    if (!cover.allocation) return { isRefuted: cover.isComplete };
    const start = staffing ? cover.allocation : spreadTheRest(problem, cover.allocation, false);
    return { found: searchForAnyPlan(problem, start, rules), isRefuted: false };
  }
  const staffed = (first: Dispatched, floating: Staffed['floating']): Staffed => {
    const { allocation } = first.solution;
    // What bounds a shop in which everyone floats bounds every roster by shift.
    const afloat = Uint8Array.from(allocation, (group) => Number(byShift || group === FLOATING));
    return { allocation, allowed: { floats: afloat, staffing }, floating, first };
  };

  const { found: first, isRefuted } = attempt({ floats, staffing, byShift });
  if (first) return staffed(first, asked && { reason: 'asked' });
  if (byShift) {
    const open = Int32Array.from(floats, (isAfloat) => (isAfloat ? FLOATING : UNASSIGNED));
    const plan = planOf(problem, open, { byShift });
    const found = typeof plan === 'object' ? plan : searchForAnyPlan(problem, open, { floats, byShift });
    if (found) return staffed(found, asked && { reason: 'asked' });
    if (typeof plan === 'number') unplaced = plan;
  }
  const shortage = shortageInNumbers(problem, needs, floats, staffing);
  if (!staffing && !asked && float === 'auto') {
    let noFewerDo = isRefuted && !byShift;
    for (const moreFloaters of START.floatersTried) {
      const tried = attempt({ floats, moreFloaters, byShift });
      const fewest = noFewerDo && moreFloaters < Infinity;
      if (tried.found) return staffed(tried.found, { reason: 'needed', ...(shortage && { shortage }), fewest });
      noFewerDo &&= tried.isRefuted;
    }
  }
  if (unplaced !== undefined) throw cannotPlace(problem, unplaced);
  throw shortage
    ? new UnstaffableError(shortage)
    : cannotCover(problem, needs[0].op, isRefuted, staffing !== undefined);
}
