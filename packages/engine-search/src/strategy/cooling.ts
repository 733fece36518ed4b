// How hot the annealing is.
import type { Score } from '@shopcrew/engine-core';
import { Random, sum } from '@shopcrew/primitives';
import type { Annealing } from '../anneal/anneal.ts';
import { figureOf } from '../objective.ts';
import { TINY } from '../tuning.ts';
import { SearchState } from './state.ts';
import { COOLING } from './tuning.ts';

/** At that share of a round. In a tiny shop each task is a whole cooling instead. */
export function annealingAt(
  { problem, objective }: Pick<SearchState, 'problem' | 'objective'>,
  progress: number,
  random: Random,
): Annealing {
  const { hot, cold } = figureOf(objective) === 'latest' ? COOLING.latest : COOLING.sum;
  const isTiny = problem.operationCount <= TINY;
  const scale = Math.min(1, COOLING.usualSize / problem.operationCount) ** COOLING.sizePower;
  const temperature = isTiny
    ? COOLING.tiny.hot * COOLING.tiny.cooling ** random.fraction()
    : scale * hot * (cold / hot) ** progress;
  return landscapeAt(temperature, isTiny ? COOLING.tiny.cooling : 1);
}

export function landscapeAt(temperature: number, cooling: number): Annealing {
  return {
    temperature,
    cooling,
    softness: COOLING.softness * temperature,
    disorderWeight: COOLING.disorderWeight * temperature,
    displacementWeight: COOLING.displacementWeight * temperature,
  };
}

/** Whether an annealing has strayed so far from its best plan that it should go on from that. */
export function isFarBehind(
  { problem, figure }: SearchState,
  own: Score,
  best: Score,
  { temperature }: Annealing,
): boolean {
  if (problem.operationCount <= TINY) return false;
  const meanWeight = sum(problem.weight) / problem.jobCount;
  const lag = figure === 'latest' ? own.lmax - best.lmax : (own.weightedLateness - best.weightedLateness) / meanWeight;
  return lag > (figure === 'latest' ? COOLING.latest : COOLING.sum).behind * temperature * problem.meanDuration;
}
