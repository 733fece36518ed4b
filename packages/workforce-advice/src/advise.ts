import { type Shop, withSoonestDates } from '@shopcrew/core-model';
import { prepareShop } from '@shopcrew/engine-classic';
import { jobsToSetAside } from '@shopcrew/planner';
import { inputError, InputError, optionName } from '@shopcrew/primitives';
import type { Host } from '@shopcrew/task-runner';
import type { Advice } from './advice.ts';
import { fullCrewStep } from './curve.ts';
import { hasExactCurve } from './has-exact-curve.ts';
import { findMoves } from './moves/find-moves.ts';
import { presentPlan } from './moves/present-plan.ts';
import { pricer } from './moves/price.ts';
import { type AdviceOptions, checkAdviceOptions } from './options.ts';
import type { Target } from './out-of-reach.ts';
import { planInTurn, type Trial } from './plan-in-turn.ts';
import { asSideline, trialsOf } from './trials.ts';
import { CURVE_ENDS } from './tuning.ts';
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

function withoutCurve(shop: Shop, options: AdviceOptions): Unplanned {
  const { target, avoidableTarget } = options;
  if ((target ?? avoidableTarget) !== undefined) {
    const place = target === undefined ? optionName('avoidableTarget') : optionName('target');
    if (hasExactCurve(shop)) {
      throw inputError(
        place,
        'The cheapest way to a lateness can be proved only if each person keeps one group for the whole plan.',
        `Leave it out, or set ${optionName('roster')} to plan.`,
      );
    }
    throw inputError(
      place,
      'The cheapest way to a lateness can be proved only for a shop without shifts, leave, changeovers and the like.',
      `Leave it out: the moves that are tried say what each reaches, and ${optionName('goal')} says what to make small.`,
    );
  }
  // A cost for an unknown group is refused before any time is spent.
  pricer(shop, options);
  return { advice: { steps: [], absences: [], spare: [], extraMachine: null }, trials: [] };
}

function weighBothWays(shop: Shop, options: AdviceOptions): Unplanned {
  checkAdviceOptions(options);
  if (shop.jobs.length === 0) {
    throw inputError('jobs', 'The shop has no jobs.', 'Add some: advice depends on the work.');
  }
  const { target, avoidableTarget } = options;
  if (!hasExactCurve(shop, options.roster)) return withoutCurve(shop, options);
  const setAside = jobsToSetAside(shop);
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

/** The curve for a valid shop, without the plans. */
export function weighWorkforce(shop: Shop, options: AdviceOptions = {}): Advice {
  return weighBothWays(shop, options).advice;
}

/** The same, with a plan of each changed shop. */
export async function adviseCurve(shop: Shop, options: AdviceOptions, host: Host): Promise<Advice> {
  const { advice, trials } = weighBothWays(shop, options);
  await planInTurn(trials, options, host, 1);
  return advice;
}

/** The curve with its plans, and the moves. */
export async function adviseShop(shop: Shop, options: AdviceOptions, host: Host): Promise<Advice> {
  const { advice, trials } = weighBothWays(shop, options);
  const ofCurve = await planInTurn(trials, options, host, CURVE_ENDS);
  const present = await presentPlan(shop, options, host, ofCurve);
  if (!present) return advice;
  const { moves } = await findMoves(shop, present, options, host);
  return { ...advice, moves };
}
