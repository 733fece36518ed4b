// The exact search's two models, as the other engines use them.
import type { IndexedPlan, IndexedShop, People } from '@shopcrew/core-model/indexed';
import {
  type Allowed,
  type ClassicProver,
  type CompiledProblem,
  compileProblem,
  type ProblemProver,
  type Scored,
  scoredOn,
  type Solution,
} from '@shopcrew/engine-core';
import { asSent, type TaskKind } from '@shopcrew/task-runner';
import type { Answer, Attempt } from '../attempt.ts';
import { searchRelaxation } from '../relaxation/search.ts';
import { searchExactly } from '../search.ts';
import { pairsIn, pairsInProblem } from '../size.ts';
import { ExactProver } from './prover.ts';
import { CLASSIC_MODEL, RELAXED_MODEL } from './tuning.ts';

const CLASSIC_TASK: TaskKind<IndexedShop, Attempt<People, IndexedPlan>, Answer<IndexedPlan>> = {
  name: 'exact',
  open: asSent,
  run: searchExactly,
};

const RELAXED_TASK: TaskKind<CompiledProblem, Attempt<Allowed, Solution>, Answer<Scored>> = {
  name: 'exact-relaxed',
  open: compileProblem,
  run(problem, attempt, budget) {
    const answer = searchRelaxation(problem, attempt, budget);
    return { ...answer, plans: answer.plans.flatMap((suggestion) => scoredOn(problem, suggestion) ?? []) };
  },
};

export const EXACT_TASKS = [CLASSIC_TASK, RELAXED_TASK];

export const classicProver: ClassicProver = (shop, hasFloaters, standing) =>
  new ExactProver(
    {
      kind: CLASSIC_TASK,
      form: shop,
      pairs: pairsIn(shop, hasFloaters),
      tuning: CLASSIC_MODEL,
      stillStand: (before, now) => before.least.join() === now.least.join(),
    },
    standing,
  );

export const problemProver: ProblemProver = (problem, standing) =>
  new ExactProver(
    {
      kind: RELAXED_TASK,
      form: problem,
      pairs: pairsInProblem(problem, standing.rules()),
      tuning: RELAXED_MODEL,
      stillStand: () => true,
    },
    standing,
  );
