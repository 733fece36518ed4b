import { hopelessJobs, prepareShop } from '@shopcrew/allocation';
import { type Shop, withSoonestDates } from '@shopcrew/core-model';
import { InputError, inputError } from '@shopcrew/primitives';
import type { Host } from '@shopcrew/search-runner';
import type { Advice } from './advice.ts';
import { fullCrewStep } from './curve.ts';
import { type AdviceOptions, checkAdviceOptions } from './options.ts';
import type { Target } from './out-of-reach.ts';
import { planInTurn, type Trial } from './plan-in-turn.ts';
import { requirePlain } from './require-plain.ts';
import { asSideline, trialsOf } from './trials.ts';
import { weigh } from './weigh.ts';

/** Advice, and the plans that will fill in its `lmax`. */
interface Unplanned {
  advice: Advice;
  trials: Trial[];
}

function unplanned(
  shop: Shop,
  options: AdviceOptions,
  lateness: number | undefined,
  dates: Target['dates'],
): Unplanned {
  const prepared = prepareShop(shop);
  const advice = weigh(prepared, options, lateness === undefined ? undefined : { lateness, dates });
  const fullCrew = lateness === undefined ? () => fullCrewStep(prepared, options) : undefined;
  return { advice, trials: trialsOf(shop, advice, fullCrew) };
}

function weighBothWays(shop: Shop, options: AdviceOptions): Unplanned {
  requirePlain(shop);
  checkAdviceOptions(options);
  if (shop.jobs.length === 0) {
    throw inputError('jobs', 'The shop has no jobs.', 'Add some: advice depends on the work.');
  }
  const { target, avoidableTarget } = options;
  const setAside = hopelessJobs(shop);
  if (setAside.length === 0) return unplanned(shop, options, target ?? avoidableTarget, 'attainable');

  const own = unplanned(shop, options, target, 'hopeless');
  let moved: Unplanned;
  try {
    moved = unplanned(withSoonestDates(shop, setAside), options, target ?? avoidableTarget, 'soonest');
  } catch (error) {
    // Its exact bound needs too much memory, which takes nothing from the first answer.
    if (error instanceof InputError && avoidableTarget === undefined) return own;
    throw error;
  }
  // The trials write into these very objects.
  own.advice.avoidable = Object.assign(moved.advice, { setAside });
  if (target !== undefined) {
    return { advice: own.advice, trials: [...own.trials, ...asSideline(moved.trials, own.trials)] };
  }
  // The first trial is made however short the time, and is always that of the last of `steps`.
  const [first, ...others] = asSideline(own.trials, moved.trials);
  return { advice: own.advice, trials: [first, ...moved.trials, ...others] };
}

/** The advice for a valid shop, without the plans. */
export function weighWorkforce(shop: Shop, options: AdviceOptions = {}): Advice {
  return weighBothWays(shop, options).advice;
}

/** The same, with a plan of each changed shop. */
export async function adviseShop(shop: Shop, options: AdviceOptions, host: Host): Promise<Advice> {
  const { advice, trials } = weighBothWays(shop, options);
  await planInTurn(trials, options, host);
  return advice;
}

export const adviseCurve = adviseShop;
