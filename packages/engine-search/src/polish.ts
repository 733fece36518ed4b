import type { Goal } from '@shopcrew/core-model';
import {
  type CompiledProblem,
  copySolution,
  isBetter,
  NOBODY,
  Schedule,
  type Scored,
  scoreOf,
} from '@shopcrew/engine-core';
import type { Budget, Random } from '@shopcrew/primitives';
import { anneal } from './anneal/anneal.ts';
import type { Objective } from './objective.ts';
import { ANNEAL, POLISH } from './tuning.ts';

/** Drops each hold, and each choice of who takes over, that the plan is no worse without. The last in the order goes first. */
function withoutIdleChoices(problem: CompiledProblem, from: Scored, goal: Goal, budget: Budget): Scored {
  if (from.solution.pins) return from;
  const solution = copySolution(from.solution);
  const { order } = solution;
  const schedule = new Schedule(problem, solution.allocation);
  let { score } = from;
  schedule.placeAll(solution);
  const open = [
    { choices: solution.notBefore, none: 0 },
    { choices: solution.relief, none: NOBODY },
  ];
  for (let at = order.length - 1; at >= 0 && budget.allows(); at--) {
    for (const { choices, none } of open) {
      const old = choices[order[at]];
      if (old === none) continue;
      choices[order[at]] = none;
      schedule.undoTo(at);
      budget.spent += ANNEAL.placeEffort * order.length;
      const tried = order.subarray(at).every((op) => schedule.place(op, solution)) && scoreOf(problem, schedule.times);
      if (tried && !isBetter(goal, score, tried)) score = tried;
      else choices[order[at]] = old;
    }
  }
  return { solution, score };
}

/** Cares for the jobs' ends, for changeovers and for handovers. By the goal, the plan is never worse. */
export function polish(
  problem: CompiledProblem,
  from: Scored,
  objective: Objective,
  budget: Budget,
  random: Random,
): Scored {
  if (!budget.allows()) return from;
  const tidy = (plan: Scored): Scored =>
    budget.lend(POLISH.tidyShare * budget.total, (part) => withoutIdleChoices(problem, plan, objective.goal, part));
  const how = { ...POLISH.annealing, objective: objective.goal === 'count' ? objective.goal : ('total' as const) };
  const capped = objective.goal === 'latest' ? { ...objective, cap: from.score.lmax } : objective;
  const start = tidy(from);
  const effort = (1 - POLISH.tidyShare) * budget.total - budget.spent;
  return tidy(budget.lend(effort, (part) => anneal(problem, start, capped, how, part, random).best));
}
