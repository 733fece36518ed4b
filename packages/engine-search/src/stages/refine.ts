// A short, cool search around one plan, on the caller's thread. It suits a caller that compares many shops which are nearly alike.
import { type CompiledProblem, isBetter, type Scored, type Stage } from '@shopcrew/engine-core';
import { Budget, Random } from '@shopcrew/primitives';
import { anneal } from '../anneal/anneal.ts';
import { figureOf, type Objective } from '../objective.ts';
import { annealingAt } from '../strategy/cooling.ts';
import type { SearchStart } from '../strategy/state.ts';
import { annealSums } from '../sums/anneal-sums.ts';
import { tabuFits } from '../tabu/tabu-search.ts';
import { type AllJobsFound, boundOnGoal } from './all-jobs.ts';
import { TRIAL } from './tuning.ts';

function step(
  problem: CompiledProblem,
  from: Scored,
  objective: Objective,
  progress: number,
  budget: Budget,
  random: Random,
): { best: Scored; last: Scored } {
  const how = annealingAt({ problem, objective }, TRIAL.begins + (1 - TRIAL.begins) * progress, random);
  const isOnGraph =
    figureOf(objective) !== 'latest' && tabuFits(problem, from.solution) && random.fraction() < TRIAL.graphShare;
  if (!isOnGraph) return anneal(problem, from, objective, how, budget, random);
  const onGraph = { temperature: TRIAL.graphTemperature * how.temperature, cooling: how.cooling, cap: objective.cap };
  return annealSums(problem, from, objective.goal, onGraph, budget, random);
}

/** The start's first plan stands in if no `earlier` one could be taken up. */
export async function refine(
  start: Omit<SearchStart, 'dispatched'>,
  earlier: Scored[],
  stage: Stage,
): Promise<AllJobsFound> {
  const { problem, objective, lowerBound } = start;
  const plans = earlier.length > 0 ? earlier : start.plans;
  if (stage.extent === 'kept') return { best: plans[0], stopped: 'stalled', goalBound: boundOnGoal(start, stage) };
  const control = stage.control.until(TRIAL.ends);
  const progressAt = control.progressMeter();
  const random = new Random(stage.options.seed ?? 1);
  const better = (a: Scored, b: Scored): Scored => (isBetter(objective.goal, b.score, a.score) ? b : a);
  let best = plans.reduce(better);
  let current = plans[plans.length - 1];
  let cap: number | undefined;
  const effort = Math.min(control.mostEffort / TRIAL.leastSteps, TRIAL.stepPerOperation * problem.operationCount);
  for (let spent = 0; progressAt(spent) < 1 && control.secondsLeft() > 0; spent += effort) {
    if (control.isAborted()) return { best, stopped: 'interrupted' };
    const progress = progressAt(spent);
    const { lmax, weightedLateness, missedLocks } = best.score;
    const isSettled = lmax <= lowerBound || (progress > TRIAL.latestShare && lmax > 0);
    if (objective.goal === 'latest' && (isSettled || cap !== undefined)) cap = lmax;
    if (weightedLateness + missedLocks === 0 && (objective.goal !== 'latest' || isSettled)) {
      return { best, stopped: 'stalled' };
    }
    const budget = new Budget(effort, -Infinity, () => control.secondsLeft() <= 0);
    const found = step(problem, current, { ...objective, cap }, progress, budget, random);
    best = better(best, found.best);
    current = found.last;
    await control.host.pause();
  }
  return { best, stopped: control.iterations === undefined ? 'time-limit' : 'iterations' };
}
