import {
  askedFloaters,
  canStayPut,
  type Choice,
  neededFloaters,
  requireJobs,
  setAfloat,
  type Study,
  studyShop,
  withFloaters,
} from '@shopcrew/allocation';
import type { Plan, Shop } from '@shopcrew/core-model';
import { sum } from '@shopcrew/primitives';
import { type Host, Limits } from '@shopcrew/search-runner';
import { namePlan } from './name-plan.ts';
import { checkPlanOptions, type PlanOptions, type Progress } from './options.ts';
import { finish, openFloating, type Opening, openStatic, search } from './run.ts';

/** Shares of the time limit: the end of a search that the floaters' own then follows, and the end of theirs. */
const ENDS = { without: 0.45, withFloaters: 0.95 };

function open(study: Study, choice: Choice | undefined, options: PlanOptions, limits: Limits): Opening {
  return choice ? openFloating(withFloaters(study, choice.floats), options, limits) : openStatic(study, options);
}

async function planOnce(study: Study, choice: Choice | undefined, options: PlanOptions, limits: Limits): Promise<Plan> {
  const opening = open(study, choice, options, limits);
  const outcome = await search(opening, options, choice ? limits.until(ENDS.withFloaters) : limits);
  return namePlan(opening.study, outcome, finish(study, outcome.best, options, limits), choice);
}

/** Plans without the floaters that were asked for, and then goes on with them. They move only if that lowers Lmax. */
async function planTwice(study: Study, asked: Choice, options: PlanOptions, limits: Limits): Promise<Plan> {
  const floating = withFloaters(study, asked.floats);
  const opening = openFloating(floating, options, limits);
  const shown = ({ lmax, seconds }: Progress): void =>
    options.onProgress?.({ lmax: Math.min(lmax, opening.factory.best.lmax), lowerBound: opening.lowerBound, seconds });
  const { best: without } = await search(
    open(study, neededFloaters(study), options, limits),
    { ...options, onProgress: shown },
    limits.until(ENDS.without),
  );
  const earlier = setAfloat(floating, without);
  const outcome = await search(opening, options, limits.until(ENDS.withFloaters), earlier);
  const gains = outcome.best.schedule.lmax < without.schedule.lmax;
  return namePlan(
    floating,
    gains ? outcome : { ...outcome, best: earlier, allocationOptimal: false },
    finish(study, gains ? outcome.best : without, options, limits),
    { ...asked, startedFrom: without.schedule.lmax },
  );
}

/** The main job, for a valid shop. */
export async function planShop(shop: Shop, options: PlanOptions, host: Host): Promise<Plan> {
  checkPlanOptions(options);
  requireJobs(shop);
  const limits = new Limits(options, host, sum(shop.jobs.map((job) => job.operations.length)));
  await host.pause();
  const study = studyShop(shop, options, () => limits.boundMustStop());
  const { float, staffing } = options;
  const asked = askedFloaters(study, options);
  if (!asked) {
    const mayFloat = !staffing && (float === undefined || float === 'auto' || float === 'all');
    return planOnce(study, mayFloat ? neededFloaters(study) : undefined, options, limits);
  }
  const hasPlanWithout = !staffing && (float === 'all' || canStayPut(study));
  return (hasPlanWithout ? planTwice : planOnce)(study, asked, options, limits);
}
