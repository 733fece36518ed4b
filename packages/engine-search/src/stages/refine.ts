// A short, cool search around one plan, on the caller's thread. It suits a caller that compares many shops which are nearly alike.
import type { StopReason } from '@shopcrew/core-model';
import { TRIAL } from '@shopcrew/engine-classic';
import type { Floor, Run, Scored } from '@shopcrew/engine-core';
import { isBetter } from '@shopcrew/engine-core';
import { Budget, Random } from '@shopcrew/primitives';
import { anneal } from '../anneal/anneal.ts';
import { type Aim, figureOf } from '../objective.ts';
import { annealSums } from '../sums/anneal-sums.ts';
import { tabuFits } from '../tabu/tabu-search.ts';
import { plansOf, type Resumed } from './resume.ts';

function step(
  floor: Floor,
  from: Scored,
  aim: Aim,
  heat: number,
  budget: Budget,
  random: Random,
): { best: Scored; last: Scored } {
  const figure = figureOf(aim);
  if (figure !== 'latest' && tabuFits(floor, from.solution.allocation) && random.fraction() < TRIAL.graphShare) {
    return annealSums(
      floor,
      from,
      aim.goal,
      { heat: TRIAL.graphHeat * heat, cooling: 1, cap: aim.cap },
      budget,
      random,
    );
  }
  const own = figure === 'latest' ? TRIAL.latestHeat * heat : heat;
  const how = { aim: figure, heat: own, cooling: 1, softness: TRIAL.softness * own, thrift: TRIAL.thrift * own };
  return anneal(floor, from, aim, how, budget, random);
}

/** `fresh` stands in if the plan could not be taken up. Lmax is not searched for below `lowerBound`. */
export async function refine(
  floor: Floor,
  resumed: Resumed,
  fresh: Scored,
  { aim, lowerBound }: { aim: Aim; lowerBound: number },
  { control: whole, options, extent }: Run,
): Promise<{ best: Scored; stopped: StopReason }> {
  const control = whole.until(TRIAL.ends);
  const progressAt = control.progressMeter();
  const random = new Random(options.seed ?? 1);
  const better = (a: Scored, b: Scored): Scored => (isBetter(aim.goal, b.score, a.score) ? b : a);
  const taken = plansOf(resumed);
  if (extent === 'kept') return { best: taken.at(0) ?? fresh, stopped: 'stalled' };
  let best = taken.length > 0 ? taken.reduce(better) : fresh;
  let current = resumed.loose ?? fresh;
  let cap: number | undefined;
  const effort = Math.min(control.mostEffort / TRIAL.leastSteps, TRIAL.stepPerOperation * floor.operationCount);
  for (let spent = 0; progressAt(spent) < 1 && control.secondsLeft() > 0; spent += effort) {
    if (control.isAborted()) return { best, stopped: 'interrupted' };
    const progress = progressAt(spent);
    const isSettled = best.score.lmax <= lowerBound || (progress > TRIAL.latestShare && best.score.lmax > 0);
    if (aim.goal === 'latest' && (isSettled || cap !== undefined)) cap = best.score.lmax;
    if (best.score.weightedLateness === 0 && (aim.goal !== 'latest' || isSettled)) return { best, stopped: 'stalled' };
    const budget = new Budget(effort, -Infinity, () => control.secondsLeft() <= 0);
    const heat = TRIAL.hot * (TRIAL.cold / TRIAL.hot) ** progress;
    const found = step(floor, current, { ...aim, cap }, heat, budget, random);
    best = better(best, found.best);
    current = found.last;
    await control.host.pause();
  }
  return { best, stopped: control.iterations === undefined ? 'time-limit' : 'iterations' };
}
