import { type Plan, type Shop, withSoonestDates } from '@shopcrew/core-model';
import { completionOf } from '@shopcrew/core-model/indexed';
import {
  goesOn,
  latestLimits,
  type Limits,
  onlyRefines,
  probeLimits,
  type Run,
  setsAside,
  type Stage,
} from '@shopcrew/engine-core';
import { jobsToSetAside, namePlan } from '@shopcrew/planner';
import { sum } from '@shopcrew/primitives';
import { allocatePeople } from '../allocation/allocate.ts';
import { chooseFloaters, hasPlanWithout } from '../allocation/floaters/choose.ts';
import { prepareShop } from '../allocation/prepared-shop.ts';
import { searchBeyondLatest, withPlan } from './all-jobs.ts';
import { careForOthers, finish, isBetterSchedule } from './finish.ts';
import { firstPlan, type FirstPlan } from './first-plan.ts';
import { earlierPlan, tryPlainShop } from './resume.ts';
import { type Found, search, searchWithoutFloatersFirst } from './search.ts';
import { PROBE, SEARCH_ENDS } from './tuning.ts';

function firstLimits({ prepared, factory, lowerBound }: FirstPlan, stage: Stage): Limits {
  if (stage.goal !== 'latest') return probeLimits(stage, stage.setAside.length > 0 ? PROBE.least : PROBE.most);
  const { shop, indexed, floaters } = prepared;
  const completions = indexed.due.map((_, job) => completionOf(indexed, factory.best, job));
  const outlook = { shop, completions, lowerBound, meanDuration: sum(indexed.duration) / indexed.operationCount };
  const ends = floaters ? SEARCH_ENDS.withFloaters : 1;
  return latestLimits(outlook, stage, ends, ends - SEARCH_ENDS.forOtherJobs);
}

export async function planPlainShop(shop: Shop, run: Run): Promise<Plan> {
  const { options, control } = run;
  const mustStop = (): boolean => control.boundMustStop();
  const prepared = prepareShop(shop, options, mustStop);
  const floaters = chooseFloaters(prepared, options);
  const first = firstPlan(allocatePeople(prepared, floaters, options.staffing), control);

  const stage = { ...run, setAside: setsAside(run) ? jobsToSetAside(shop) : [] };
  const named = (found: Found): Plan =>
    namePlan(first, found, finish(prepared.indexed, found.best, stage), stage, floaters);
  const moved = stage.setAside.length > 0 && prepareShop(withSoonestDates(shop, stage.setAside), options, mustStop);
  const avoidable = moved ? firstPlan(allocatePeople(moved, floaters, options.staffing), control) : undefined;
  if (onlyRefines(run)) return named({ ...(await tryPlainShop(first, stage)), avoidable });

  const limits = firstLimits(first, stage);
  const earlier = earlierPlan(first, run);
  const latest =
    floaters && !earlier && run.goal === 'latest' && hasPlanWithout(prepared, floaters, options)
      ? await searchWithoutFloatersFirst(prepared, first, options, limits)
      : await search(first, options, limits, earlier);
  const cared = { ...latest, avoidable, best: careForOthers(prepared.indexed, latest.best, stage) };
  const start =
    earlier && isBetterSchedule(prepared.indexed, run.goal, earlier.schedule, cared.best.schedule)
      ? withPlan(cared, earlier)
      : cared;
  return named(goesOn(stage) ? await searchBeyondLatest(first, avoidable, start, stage) : start);
}
