// A roster by shift in words: who changes station, and what a plan without one could gain.
import { type Goal, goalValue, type Plan, type Shop } from '@shopcrew/core-model';
import { placementOf } from '@shopcrew/plan-analysis';
import { count, formatNumber, listNames, sum } from '@shopcrew/primitives';
import type { TimeFormat } from '../time/time-format.ts';
import { goalWords } from './answer.ts';

const MOST_NAMED = 4;

/** Those who change most come first. */
export function describeChangesOfStation(shop: Shop, plan: Plan): string {
  const changers = placementOf(shop, plan).changers.toSorted((a, b) => b.moves - a.moves);
  if (changers.length === 0) return 'The roster has no change of station.';
  const changes = count(sum(changers.map(({ moves }) => moves)), 'change');
  const names = changers.map(({ worker }) => worker);
  return `The roster has ${changes} of station, by ${listNames(names, MOST_NAMED)}.`;
}

function describeGain(shop: Shop, plan: Plan, trial: Plan, time: TimeFormat): string | undefined {
  const { goal = 'latest' } = plan;
  if (goalValue(goal, trial) > goalValue(goal, plan)) return undefined;
  if (trial.lateJobs < plan.lateJobs) {
    const when = time.due.countLateWhileClosed(trial) > 0 ? ' in working hours' : '';
    return `with ${count(trial.lateJobs, 'late job')}${when} in place of ${formatNumber(plan.lateJobs)}`;
  }
  const better = [goal, 'total' as Goal].find((each) => goalValue(each, trial) < goalValue(each, plan));
  if (!better) return undefined;
  const [name, write] = goalWords(shop, better, time);
  return `in which ${name} is ${write(goalValue(better, trial))} in place of ${write(goalValue(better, plan))}`;
}

/**
 * Empty unless the `trial` is better, has a change of station, and misses no more locks. It may owe some of its gain to searching
 * longer, so the sentence says only what was found.
 */
export function describeRosterGain(shop: Shop, plan: Plan, trial: Plan, time: TimeFormat): string {
  const missed = ({ locksMissed = [] }: Plan): number => locksMissed.length;
  if (placementOf(shop, trial).changers.length === 0 || missed(trial) > missed(plan)) return '';
  const gain = describeGain(shop, plan, trial, time);
  return gain ? `With a station for each shift (--roster shift), a short search found a plan ${gain}.` : '';
}
