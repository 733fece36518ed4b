// A bound on the weighted totals, in two parts. The first is what the routes force: each job at its soonest completion. The second
// is what the rest must cost: the same goal once the first part is taken away. That is bounded by the
// Lmax, and by each pool's lack of room.
import type { Allowed, CompiledProblem } from '@shopcrew/engine-core';
import { type Budget, range, smallest, sum } from '@shopcrew/primitives';
import { namedTeams } from './allowed.ts';
import { claimsOn, tailsOf } from './claims.ts';
import { lmaxBound } from './lmax-bound.ts';
import { poolsOf } from './pools.ts';
import { Relaxation } from './relaxation.ts';
import { leastLateness, leastLateWeight } from './shortfall.ts';
import { slotsOf } from './slots.ts';
import { Supplies } from './supplies.ts';
import { COST, THOROUGH_FROM, WEIGHT_ROUNDING } from './tuning.ts';

type WeightedGoal = 'total' | 'count';

/** Each late job is due when it could be complete or, if only its being late counts, never. */
function withoutForced(problem: CompiledProblem, goal: WeightedGoal, forced: Float64Array): CompiledProblem {
  return goal === 'total'
    ? { ...problem, due: problem.due.map((due, job) => due + forced[job]) }
    : { ...problem, weight: problem.weight.map((weight, job) => (forced[job] > 0 ? 0 : weight)) };
}

/** What it adds to the `forced` lateness that some job is at least `lmax` late. */
function costOfLmax(problem: CompiledProblem, goal: WeightedGoal, lmax: number, forced?: Float64Array): number {
  const costOf = (job: number): number => {
    const already = forced?.[job] ?? 0;
    if (lmax <= already) return 0;
    return problem.weight[job] * (goal === 'total' ? lmax - already : Number(already === 0));
  };
  return smallest(
    range(problem.jobCount)
      .filter((job) => problem.weight[job] > 0)
      .map(costOf),
  );
}

/** The pools take turns, the largest first, so that a small budget goes to the claims that prove most. */
function costOfPools(relaxation: Relaxation, goal: WeightedGoal, budget: Budget): number {
  const { problem } = relaxation.setting;
  const tails = tailsOf(relaxation);
  const turns = poolsOf(problem, budget.total - budget.spent >= THOROUGH_FROM * problem.operationCount)
    .sort((a, b) => b.ops.length - a.ops.length)
    .map((pool) => ({ pool, claims: claimsOn(relaxation, pool, tails) }));
  let cost = 0;
  for (let turn = 0; turn < turns.length && budget.allows(); turn++) {
    const next = turns[turn].claims.next();
    if (next.done) continue;
    cost = Math.max(cost, goal === 'total' ? leastLateness(next.value) : leastLateWeight(next.value));
    budget.spent += COST.claim * turns[turn].pool.ops.length;
    turns.push(turns[turn]);
  }
  return cost;
}

/**
 * No allowed plan has a smaller `weightedLateness` (`total`) or `weightedLateJobs` (`count`). `lowerBound` is a proved bound on
 * Lmax. What follows from that and from the routes is found whatever the budget. Infinity if some route can never be done.
 */
export function goalBound(
  problem: CompiledProblem,
  allowed: Allowed,
  goal: WeightedGoal,
  lowerBound: number,
  budget: Budget,
): number {
  if (problem.jobCount === 0) return 0;
  const supplies = new Supplies(slotsOf(problem, Infinity), budget);
  const setting = { problem, allowed, supplies, named: namedTeams(problem) };
  const places = problem.people.map(({ skills }) => skills);
  const { completion } = new Relaxation(setting, places, budget).windows;
  if (completion.includes(Infinity)) return Infinity;
  const forced = completion.map((end, job) => (problem.weight[job] > 0 ? Math.max(0, end - problem.due[job]) : 0));
  const ofRoutes = sum(forced.map((late, job) => problem.weight[job] * (goal === 'total' ? late : Math.sign(late))));

  const rest = withoutForced(problem, goal, forced);
  const isOpen = (): boolean => budget.allows() && rest.weight.some((weight) => weight > 0);
  let more = costOfLmax(problem, goal, lowerBound, forced);
  if (isOpen()) {
    more = Math.max(more, costOfPools(new Relaxation({ ...setting, problem: rest }, places, budget), goal, budget));
  }
  if (ofRoutes > 0 && isOpen()) {
    const { bound } = lmaxBound(rest, allowed, goal === 'total' ? Infinity : 1, budget);
    more = Math.max(more, costOfLmax(rest, goal, bound));
  }
  const bound = ofRoutes + more;
  return Number.isSafeInteger(bound) ? bound : Math.floor(bound * (1 - WEIGHT_ROUNDING));
}
