// Tabu search along the critical path, for the least Lmax in a shop whose people and machines are always there. It keeps the
// allocation. What it finds is placed on the schedule and scored there, so the graph has only to be a good guide.
import {
  type CompiledProblem,
  isBetter,
  type Posts,
  type Scored,
  scoredOn,
  type Solution,
} from '@shopcrew/engine-core';
import type { Budget, Random } from '@shopcrew/primitives';
import { Graph } from './graph.ts';
import { layoutOf } from './layout.ts';
import { Neighbourhood } from './neighbourhood.ts';
import { TabuList } from './tabu-list.ts';
import { arrange, read, type Reading, sketchOf } from './translate.ts';
import { TABU } from './tuning.ts';

/** Whether the graph models the shop under that allocation. */
export function tabuFits(problem: CompiledProblem, { allocation, stations }: Posts): boolean {
  return !stations && layoutOf(problem, allocation) !== undefined;
}

/** Part of the way from one plan to another. Any two operations that are in the same order in both stay so. */
function between(from: Reading, to: Reading, random: Random): Reading {
  const share = TABU.walk.least + (TABU.walk.most - TABU.walk.least) * random.fraction();
  return {
    ...from,
    start: from.start.map((start, op) => (1 - share) * start + share * to.start[op]),
    posting: from.posting.map((posting, op) => (random.fraction() < share ? to.posting[op] : posting)),
  };
}

/** Leaves the graph at the best that it passed. */
function search(graph: Graph, budget: Budget, random: Random): void {
  const { effort, workShare } = TABU;
  const tabu = new TabuList(graph);
  const share = workShare.least * (workShare.most / workShare.least) ** random.fraction();
  const neighbourhood = new Neighbourhood(graph, tabu, random, share);
  const tenure = random.between(TABU.tenure.least, TABU.tenure.most);
  const cost = graph.layout.hasPeople ? TABU.peopleEffort : 1;
  const best = { order: graph.order.slice(), posting: graph.posting.slice() };
  let bestLmax = graph.lmax;
  for (let stuck = 0; stuck <= tenure && budget.allows(bestLmax); tabu.now++) {
    neighbourhood.choose(bestLmax);
    const { op, posting, onMachine, withPerson } = neighbourhood;
    budget.spent += cost * (effort.step + effort.node * graph.work + effort.place * neighbourhood.work);
    stuck = op < 0 ? stuck + 1 : 0;
    if (op < 0) continue;
    tabu.note(op, posting, onMachine, withPerson, random.between(TABU.leastTenure, tenure));
    if (!graph.move(op, posting, onMachine, withPerson)) neighbourhood.restsUntil[op] = tabu.now + tenure;
    if (graph.lmax >= bestLmax) continue;
    bestLmax = graph.lmax;
    best.order.set(graph.order);
    best.posting.set(graph.posting);
  }
  graph.load(best);
}

/**
 * The best plan found from `from`, which is returned if there is no better. With `toward`, the search starts part of the way
 * to that plan (path relinking), and what it finds is returned even if it is worse.
 */
export function tabuSearch(
  problem: CompiledProblem,
  from: Scored,
  budget: Budget,
  random: Random,
  toward?: Solution,
): Scored {
  const { allocation } = from.solution;
  budget.spent += TABU.effort.run * problem.operationCount;
  const layout = layoutOf(problem, allocation);
  const here = layout && read(layout, from.solution);
  if (!here) return from;
  const there = toward && read(layout, toward);
  const graph = new Graph(layout, here.outset, arrange(layout, there ? between(here, there, random) : here));
  search(graph, budget, random);
  const found = scoredOn(problem, sketchOf(graph, from.solution, here.own));
  return found && (there || !isBetter('latest', from.score, found.score)) ? found : from;
}
