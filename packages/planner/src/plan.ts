import {
  askedFloaters,
  canStayPut,
  type FloaterChoice,
  neededFloaters,
  requireJobs,
  setAfloat,
  type PreparedShop,
  prepareShop,
  withFloaters,
} from '@shopcrew/allocation';
import type { Plan, Shop } from '@shopcrew/core-model';
import { sum } from '@shopcrew/primitives';
import { type Host, RunControl } from '@shopcrew/search-runner';
import { namePlan } from './name-plan.ts';
import { checkPlanOptions, type PlanOptions, type Progress } from './options.ts';
import { finish, openFloating, type Opening, openStatic, search } from './run.ts';

/** Shares of the time limit: the end of a search that the floaters' own then follows, and the end of theirs. */
const ENDS = { without: 0.45, withFloaters: 0.95 };

function open(
  prepared: PreparedShop,
  choice: FloaterChoice | undefined,
  options: PlanOptions,
  control: RunControl,
): Opening {
  return choice ? openFloating(withFloaters(prepared, choice.floats), options, control) : openStatic(prepared, options);
}

async function planOnce(
  prepared: PreparedShop,
  choice: FloaterChoice | undefined,
  options: PlanOptions,
  control: RunControl,
): Promise<Plan> {
  const opening = open(prepared, choice, options, control);
  const outcome = await search(opening, options, choice ? control.until(ENDS.withFloaters) : control);
  return namePlan(opening.prepared, outcome, finish(prepared, outcome.best, options, control), choice);
}

/** Plans without the floaters that were asked for, and then goes on with them. They move only if that lowers Lmax. */
async function planTwice(
  prepared: PreparedShop,
  asked: FloaterChoice,
  options: PlanOptions,
  control: RunControl,
): Promise<Plan> {
  const floating = withFloaters(prepared, asked.floats);
  const opening = openFloating(floating, options, control);
  const shown = ({ lmax, seconds }: Progress): void =>
    options.onProgress?.({ lmax: Math.min(lmax, opening.factory.best.lmax), lowerBound: opening.lowerBound, seconds });
  const { best: without } = await search(
    open(prepared, neededFloaters(prepared), options, control),
    { ...options, onProgress: shown },
    control.until(ENDS.without),
  );
  const earlier = setAfloat(floating, without);
  const outcome = await search(opening, options, control.until(ENDS.withFloaters), earlier);
  const gains = outcome.best.schedule.lmax < without.schedule.lmax;
  return namePlan(
    floating,
    gains ? outcome : { ...outcome, best: earlier, allocationOptimal: false },
    finish(prepared, gains ? outcome.best : without, options, control),
    { ...asked, startedFrom: without.schedule.lmax },
  );
}

/** The main job, for a valid shop. */
export async function planShop(shop: Shop, options: PlanOptions, host: Host): Promise<Plan> {
  checkPlanOptions(options);
  requireJobs(shop);
  const control = new RunControl(options, host, sum(shop.jobs.map((job) => job.operations.length)));
  await host.pause();
  const prepared = prepareShop(shop, options, () => control.boundMustStop());
  const { float, staffing } = options;
  const asked = askedFloaters(prepared, options);
  if (!asked) {
    const mayFloat = !staffing && (float === undefined || float === 'auto' || float === 'all');
    return planOnce(prepared, mayFloat ? neededFloaters(prepared) : undefined, options, control);
  }
  const hasPlanWithout = !staffing && (float === 'all' || canStayPut(prepared));
  return (hasPlanWithout ? planTwice : planOnce)(prepared, asked, options, control);
}
