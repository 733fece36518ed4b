// The tasks of the search.
import type { Goal } from '@shopcrew/core-model';
import { lmaxBound, type LmaxBound } from '@shopcrew/engine-bounds';
import { type Allowed, type CompiledProblem, compileProblem, type Scored, type Solution } from '@shopcrew/engine-core';
import { Random } from '@shopcrew/primitives';
import type { TaskKind } from '@shopcrew/task-runner';
import { anneal, type Annealing } from '../anneal/anneal.ts';
import { tryAllocations } from '../anneal/reallocations.ts';
import { type Dispatched, redispatch } from '../dispatch/redispatch.ts';
import type { Objective } from '../objective.ts';
import { annealSums, type SumAnnealing } from '../sums/anneal-sums.ts';
import { tabuSearch } from '../tabu/tabu-search.ts';
import { TASK_EFFORT } from './tuning.ts';

export type Work =
  | { method: 'dispatch'; from: Dispatched; objective: Objective; progress: number }
  | { method: 'anneal' | 'reallocate'; from: Scored; objective: Objective; how: Annealing }
  | { method: 'graph'; from: Scored; goal: Goal; how: SumAnnealing }
  | { method: 'tabu'; from: Scored; toward?: Solution }
  | { method: 'bound'; allowed: Allowed; ceiling: number };

export interface WorkResult {
  best?: Scored;
  /** Where an annealing stood at its end. */
  last?: Scored;
  plans?: Scored[];
  dispatched?: Dispatched[];
  proved?: LmaxBound;
}

/** The effort of the next task, when so much has been spent. */
export function taskEffort(operations: number, spent: number): number {
  const { least, tinyPerOperation, leastPerOperation, most, shareOfRun } = TASK_EFFORT;
  return Math.max(
    Math.min(least, tinyPerOperation * operations),
    leastPerOperation * operations,
    Math.min(most, shareOfRun * spent),
  );
}

export const SEARCH_TASK: TaskKind<CompiledProblem, { work: Work; seed: number; stream: number }, WorkResult> = {
  name: 'search',
  open: compileProblem,
  run(problem, { work, seed, stream }, budget) {
    const random = new Random(seed, stream);
    switch (work.method) {
      case 'bound':
        return { proved: lmaxBound(problem, work.allowed, work.ceiling, budget) };
      case 'tabu':
        return { best: tabuSearch(problem, work.from, budget, random, work.toward) };
      case 'anneal':
        return anneal(problem, work.from, work.objective, work.how, budget, random);
      case 'reallocate':
        return { plans: tryAllocations(problem, work.from, work.objective, work.how, budget, random) };
      case 'graph':
        return annealSums(problem, work.from, work.goal, work.how, budget, random);
      case 'dispatch':
        return { dispatched: redispatch(problem, work.from, work.objective, budget, random, work.progress) };
    }
  },
};
