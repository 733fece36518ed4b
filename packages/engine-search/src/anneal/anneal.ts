// Simulated annealing on the core's schedule. The rise that a move may cause is drawn before it is judged, so that judging can stop early.
import { type CompiledProblem, isBetter, scheduleOf, type Scored, scoredOf } from '@shopcrew/engine-core';
import { Budget, Random } from '@shopcrew/primitives';
import { costOf, type Objective } from '../objective.ts';
import { ANNEAL } from '../tuning.ts';
import { BestSoFar } from './best-so-far.ts';
import { Energy, type Landscape } from './energy.ts';
import { Focus } from './focus.ts';
import { Moves } from './moves.ts';
import { Walk } from './walk.ts';

export interface Annealing extends Landscape {
  /** In mean durations, at the start. */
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
  const schedule = scheduleOf(problem, from.solution);
  const walk = new Walk(schedule, new Energy(problem, objective, how, from.score.lmax));
  const focus = new Focus(walk, random);
  const moves = new Moves(walk.repair, random);
  const best = new BestSoFar(schedule, from.score);
  const { repair } = walk;
  let cost = costOf(problem, objective, best.score);
  repair.finder.labour.patience = schedule.roster.hasMoves ? ANNEAL.patience * problem.meanDuration : 0;
  schedule.people.forEach((line, person) => schedule.roster.open(person, line));
  schedule.keep();
  budget.spent += ANNEAL.effort.load * problem.operationCount;

  while (budget.allows(cost)) {
    const temperature = how.temperature * problem.meanDuration * how.cooling ** budget.progress;
    const workBefore = repair.work;
    moves.make(focus.next());
    const isKept = walk.judge(-temperature * Math.log(1 - random.fraction()), random.fraction() < ANNEAL.keepsTurn);
    budget.spent += ANNEAL.effort.move + ANNEAL.effort.placement * (repair.work - workBefore);
    if (!isKept || schedule.changed.length === 0) {
      walk.takeBack();
      continue;
    }
    best.follow();
    walk.keep();
    const { score } = walk.tally;
    if (!isBetter(objective.goal, score, best.score)) continue;
    best.note(score);
    cost = costOf(problem, objective, score);
  }
  return { best: best.score === from.score ? from : best.scored, last: scoredOf(schedule) };
}
