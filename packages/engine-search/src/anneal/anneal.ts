// Simulated annealing over the order of the operations, their modes, their people and the allocation. The limit that a change
// must meet is drawn before it is judged, so that judging can stop early.
import { type CompiledProblem, copySolution, isBetter, type Scored, scoredOn, scoreOf } from '@shopcrew/engine-core';
import type { Budget, Random } from '@shopcrew/primitives';
import { Reallocator } from '../dispatch/reallocate.ts';
import { costOf, type Objective } from '../objective.ts';
import { ANNEAL } from '../tuning.ts';
import { Energy, type Landscape } from './energy.ts';
import { Moves } from './moves.ts';
import { Trial } from './trial.ts';

export interface Annealing extends Landscape {
  /** In mean durations: the temperature at the start. */
  temperature: number;
  /** The temperature at the end, as a share of that. */
  cooling: number;
}

/** Returns the best plan that it meets, which may be the one that it began with, and the one that it ends on. */
export function anneal(
  problem: CompiledProblem,
  from: Scored,
  objective: Objective,
  how: Annealing,
  budget: Budget,
  random: Random,
): { best: Scored; last: Scored } {
  const { goal, cap } = objective;
  // Without its pins a plan may be later, or not fit at all.
  const start = from.solution.pins ? scoredOn(problem, copySolution(from.solution)) : from;
  if (!start) return { best: from, last: from };
  const energy = new Energy(problem, { ...how, cap }, start.score.lmax);
  const trial = new Trial(problem, start.solution, energy);
  const moves = new Moves(trial, energy, new Reallocator(problem, from.solution.allocation, objective), random);
  let best = from;
  let cost = costOf(problem, objective, best.score);
  let kept = 0;
  for (let tries = 0; budget.allows(cost); tries++) {
    const temperature = how.temperature * problem.meanDuration * how.cooling ** budget.progress;
    const isSorting = kept > ANNEAL.sortEvery;
    if (tries % ANNEAL.refocusEvery === 0) moves.refocus();
    if (isSorting) trial.sequence.sortByStart();
    else moves.make();
    const judged = trial.judge(trial.energy - temperature * Math.log(1 - random.fraction()));
    const hasChanged = judged !== trial.energy;
    budget.spent += ANNEAL.moveEffort + ANNEAL.placeEffort * trial.work;
    trial.work = 0;
    if (isSorting) kept = 0;
    if (judged === Infinity) trial.takeBack();
    else trial.keep(judged);
    if (isSorting) trial.sequence.noteTimes();
    if (judged === Infinity || !hasChanged) continue;
    kept++;
    const score = scoreOf(problem, trial.kept);
    if (!isBetter(goal, score, best.score)) continue;
    best = { solution: copySolution(trial.solution), score };
    cost = costOf(problem, objective, score);
  }
  return { best, last: { solution: trial.solution, score: scoreOf(problem, trial.kept) } };
}
