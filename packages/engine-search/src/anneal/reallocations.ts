// Tries other allocations on a good plan. One pass of the dispatcher is a poor judge of a person's move, and so is the old order
// alone. So the plan is built again in its own order, with a fresh choice of machines in the groups that have changed, and the
// most promising are annealed for a while.
import {
  BEST_MODE,
  choicesOf,
  type CompiledProblem,
  NO_MACHINE,
  orderByTime,
  type Posts,
  type Scored,
  scoredOn,
  type Solution,
} from '@shopcrew/engine-core';
import { Budget, Random, range } from '@shopcrew/primitives';
import { Reallocator, withAllocation } from '../dispatch/reallocate.ts';
import type { Objective } from '../objective.ts';
import { ANNEAL, DISPATCH, REALLOCATE } from '../tuning.ts';
import { anneal, type Annealing } from './anneal.ts';
import { smoothCost } from './energy.ts';

function rebuilt(problem: CompiledProblem, from: Solution, order: number[], posts: Posts): Scored | undefined {
  const changed = new Set<number>();
  posts.allocation.forEach((group, person) => {
    if (group !== from.allocation[person]) changed.add(group).add(from.allocation[person]);
  });
  const choices = choicesOf(problem, from);
  const mode = choices.mode.map((own, op) => {
    const isOpen =
      !problem.isRunning[op] &&
      from.machine[op] !== NO_MACHINE &&
      changed.has(problem.machines[from.machine[op]].group);
    return isOpen ? BEST_MODE : own;
  });
  return scoredOn(problem, { ...choices, ...posts, mode, order });
}

/** The plans that it has annealed. */
export function tryAllocations(
  problem: CompiledProblem,
  from: Scored,
  objective: Objective,
  how: Annealing,
  budget: Budget,
  random: Random,
): Scored[] {
  const { allocation, start } = from.solution;
  const people = new Reallocator(problem, allocation, objective);
  const order = orderByTime(problem, start);
  const tried = new Map<string, Scored | undefined>();
  while (budget.allows() && budget.progress < REALLOCATE.screening) {
    const changed = people.change(allocation, random);
    budget.spent += ANNEAL.effort.move * problem.people.length;
    if (!changed || tried.has(changed.join())) continue;
    tried.set(changed.join(), rebuilt(problem, from.solution, order, withAllocation(from.solution, changed)));
    budget.spent += DISPATCH.effort * problem.operationCount;
  }
  const plans = [...tried.values()].filter((plan) => plan !== undefined);
  const cost = smoothCost(problem, objective, from.score.lmax);
  const costs = plans.map(({ solution, score }) => cost(solution.completion, score));
  const best = range(plans.length)
    .sort((a, b) => costs[a] - costs[b])
    .slice(0, REALLOCATE.annealed)
    .map((i) => plans[i]);
  const effort = (budget.total - budget.spent) / best.length;
  return best.map((plan) => budget.lend(effort, (part) => anneal(problem, plan, objective, how, part, random).best));
}
