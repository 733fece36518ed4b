// A short, cool search around one plan, on the caller's thread. It suits a caller that compares many shops which are nearly alike.
import type { StopReason } from '@shopcrew/core-model';
import { type CompiledProblem, isBetter, type Run, type Scored } from '@shopcrew/engine-core';
import { Budget, Random } from '@shopcrew/primitives';
import { anneal } from '../anneal/anneal.ts';
import { figureOf, type Objective } from '../objective.ts';
import { annealSums } from '../sums/anneal-sums.ts';
import { tabuFits } from '../tabu/tabu-search.ts';
import { plansOf, type Resumed } from './resume.ts';
import { TRIAL } from './tuning.ts';

function step(
  problem: CompiledProblem,
  from: Scored,
  objective: Objective,
  temperature: number,
  budget: Budget,
  random: Random,
): { best: Scored; last: Scored } {
  const figure = figureOf(objective);
  if (figure !== 'latest' && tabuFits(problem, from.solution.allocation) && random.fraction() < TRIAL.graphShare) {
    return annealSums(
      problem,
      from,
      objective.goal,
      { temperature: TRIAL.graphTemperature * temperature, cooling: 1, cap: objective.cap },
      budget,
      random,
    );
  }
  const own = figure === 'latest' ? TRIAL.latestTemperature * temperature : temperature;
  const how = {
    objective: figure,
    temperature: own,
    cooling: 1,
    softness: TRIAL.softness * own,
    setupWeight: TRIAL.setupWeight * own,
  };
  return anneal(problem, from, objective, how, budget, random);
}

/** `fresh` stands in if the plan could not be taken up. Lmax is not searched for below `lowerBound`. */
export async function refine(
  problem: CompiledProblem,
  resumed: Resumed,
  fresh: Scored,
  { objective, lowerBound }: { objective: Objective; lowerBound: number },
  { control: whole, options, extent }: Run,
): Promise<{ best: Scored; stopped: StopReason }> {
  const control = whole.until(TRIAL.ends);
  const progressAt = control.progressMeter();
  const random = new Random(options.seed ?? 1);
  const better = (a: Scored, b: Scored): Scored => (isBetter(objective.goal, b.score, a.score) ? b : a);
  const taken = plansOf(resumed);
  if (extent === 'kept') return { best: taken.at(0) ?? fresh, stopped: 'stalled' };
  let best = taken.length > 0 ? taken.reduce(better) : fresh;
  let current = resumed.loose ?? fresh;
  let cap: number | undefined;
  const effort = Math.min(control.mostEffort / TRIAL.leastSteps, TRIAL.stepPerOperation * problem.operationCount);
  for (let spent = 0; progressAt(spent) < 1 && control.secondsLeft() > 0; spent += effort) {
    if (control.isAborted()) return { best, stopped: 'interrupted' };
    const progress = progressAt(spent);
    const isSettled = best.score.lmax <= lowerBound || (progress > TRIAL.latestShare && best.score.lmax > 0);
    if (objective.goal === 'latest' && (isSettled || cap !== undefined)) cap = best.score.lmax;
    if (best.score.weightedLateness === 0 && (objective.goal !== 'latest' || isSettled)) {
      return { best, stopped: 'stalled' };
    }
    const budget = new Budget(effort, -Infinity, () => control.secondsLeft() <= 0);
    const temperature = TRIAL.hot * (TRIAL.cold / TRIAL.hot) ** progress;
    const found = step(problem, current, { ...objective, cap }, temperature, budget, random);
    best = better(best, found.best);
    current = found.last;
    await control.host.pause();
  }
  return { best, stopped: control.iterations === undefined ? 'time-limit' : 'iterations' };
}
