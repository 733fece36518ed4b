// One piece of the search of a real shop. Like a plain shop's, its result depends on the shop and the task alone.
import type { Goal } from '@shopcrew/core-model';
import { type Allowed, lmaxBound, type LmaxBound } from '@shopcrew/engine-bounds';
import { type CompiledProblem, type Scored, scoredOn, type Solution } from '@shopcrew/engine-core';
import { type RelaxedAnswer, type RelaxedAttempt, searchRelaxation } from '@shopcrew/engine-exact';
import { Budget, Random } from '@shopcrew/primitives';
import { anneal, type Annealing } from '../anneal/anneal.ts';
import { type Dispatched, redispatch } from '../dispatch/redispatch.ts';
import type { Objective } from '../objective.ts';
import { annealSums, type SumAnnealing } from '../sums/anneal-sums.ts';
import { tabuSearch } from '../tabu/tabu-search.ts';
import { TASK_EFFORT } from './tuning.ts';

export type Work =
  | { method: 'dispatch'; from: Dispatched; objective: Objective }
  | { method: 'anneal'; from: Scored; objective: Objective; how: Annealing }
  | { method: 'graph'; from: Scored; goal: Goal; how: SumAnnealing }
  | { method: 'tabu'; from: Scored; toward?: Solution }
  | { method: 'bound'; allowed: Allowed; ceiling: number }
  | { method: 'exact'; attempt: RelaxedAttempt };

export interface WorkTask {
  kind: 'problem';
  work: Work;
  effort: number;
  /** The least that the search's figure can be, as far as is known. */
  bound: number;
  seed: number;
  stream: number;
}

export interface WorkResult {
  kind: 'problem';
  best?: Scored;
  /** Where an annealing stood at its end. */
  last?: Scored;
  dispatched?: Dispatched[];
  proved?: LmaxBound;
  /** Of the exact search, with those of its suggestions that can be placed. */
  answer?: Omit<RelaxedAnswer, 'suggestions'> & { plans: Scored[] };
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

export function runProblemTask(problem: CompiledProblem, task: WorkTask, shouldStop: () => boolean): WorkResult {
  const { kind, work, effort } = task;
  const budget = new Budget(effort, work.method === 'bound' ? -Infinity : task.bound, shouldStop);
  const random = new Random(task.seed, task.stream);
  switch (work.method) {
    case 'bound':
      return { kind, proved: lmaxBound(problem, work.allowed, work.ceiling, budget) };
    case 'exact': {
      const { suggestions, ...answer } = searchRelaxation(problem, work.attempt, budget);
      return { kind, answer: { ...answer, plans: suggestions.flatMap((each) => scoredOn(problem, each) ?? []) } };
    }
    case 'tabu':
      return { kind, best: tabuSearch(problem, work.from, budget, random, work.toward) };
    case 'anneal':
      return { kind, ...anneal(problem, work.from, work.objective, work.how, budget, random) };
    case 'graph':
      return { kind, ...annealSums(problem, work.from, work.goal, work.how, budget, random) };
    case 'dispatch':
      return { kind, dispatched: redispatch(problem, work.from, work.objective, budget, random) };
  }
}
