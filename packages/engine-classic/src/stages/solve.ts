import { type Floating, routeEnds, type Shop, withSoonestDates } from '@shopcrew/core-model';
import { completionOf } from '@shopcrew/core-model/indexed';
import {
  type Briefing,
  type FloaterChoice,
  goesOn,
  lateAtSoonest,
  latestLimits,
  type Limits,
  onlyRefines,
  PROBE,
  probeLimits,
  type Run,
  setsAside,
  type Solved,
  type Stage,
} from '@shopcrew/engine-core';
import { sum } from '@shopcrew/primitives';
import { allocatePeople } from '../allocation/allocate.ts';
import { bottleneckAt } from '../allocation/bottleneck.ts';
import { chooseFloaters, hasPlanWithout } from '../allocation/floaters/choose.ts';
import { type PreparedShop, prepareShop } from '../allocation/prepared-shop.ts';
import { allocationIn, searchBeyondLatest, withPlan } from './all-jobs.ts';
import { careForOthers, finish, isBetterSchedule } from './finish.ts';
import { firstPlan, type FirstPlan } from './first-plan.ts';
import { type Allies, type Found, search, searchWithoutFloatersFirst } from './search.ts';
import { briefingOf, planOf, timetableOf } from './timetable.ts';
import { SEARCH_ENDS } from './tuning.ts';

function firstLimits({ prepared, factory, lowerBound }: FirstPlan, stage: Stage): Limits {
  if (stage.goal !== 'latest') return probeLimits(stage, stage.setAside.length > 0 ? PROBE.least : PROBE.most);
  const { shop, indexed, floaters } = prepared;
  const completions = indexed.due.map((_, job) => completionOf(indexed, factory.best, job));
  const outlook = { shop, completions, lowerBound, meanDuration: sum(indexed.duration) / indexed.operationCount };
  const ends = floaters ? SEARCH_ENDS.withFloaters : 1;
  return latestLimits(outlook, stage, ends, ends - SEARCH_ENDS.forOtherJobs);
}

function whyTheyFloat({ reason, shortage, fewest }: FloaterChoice, { startedFrom }: Found): Omit<Floating, 'workers'> {
  if (shortage) return { reason, shortage, fewest };
  return startedFrom === undefined ? { reason } : { reason, startedFrom };
}

async function searchInStages(
  prepared: PreparedShop,
  { first, avoidable, floaters }: { first: FirstPlan; avoidable?: FirstPlan; floaters?: FloaterChoice },
  stage: Stage & Allies,
): Promise<Found> {
  const { goal, options, improver } = stage;
  const { allocation, factory, lowerBound } = first;
  const briefing = (): Briefing => briefingOf(first, [{ allocation, schedule: factory.best }], lowerBound);
  if (onlyRefines(stage)) {
    const { timetable, ...rest } = await improver.refine(briefing(), stage);
    return { ...rest, best: planOf(first, timetable), lowerBound, allocationOptimal: false, avoidable };
  }
  const limits = firstLimits(first, stage);
  const takenUp = stage.from && improver.takeUp(briefing(), stage);
  const earlier = takenUp && planOf(first, takenUp);
  const latest =
    floaters && !earlier && goal === 'latest' && hasPlanWithout(prepared, floaters, options)
      ? await searchWithoutFloatersFirst(prepared, first, stage, limits)
      : await search(first, stage, limits, earlier);
  const cared = { ...latest, avoidable, best: careForOthers(prepared.indexed, latest.best, stage) };
  const isEarlierBetter = earlier && isBetterSchedule(prepared.indexed, goal, earlier.schedule, cared.best.schedule);
  const start = isEarlierBetter ? withPlan(cared, earlier) : cared;
  return goesOn(stage) ? searchBeyondLatest(first, avoidable, start, stage) : start;
}

export async function solve(shop: Shop, run: Run & Allies): Promise<Solved> {
  const { options, control } = run;
  const mustStop = (): boolean => control.boundMustStop();
  const prepared = prepareShop(shop, options, mustStop);
  const floaters = chooseFloaters(prepared, options);
  const first = firstPlan(allocatePeople(prepared, floaters, options.staffing), control);
  const setAside = setsAside(run) ? lateAtSoonest(shop, routeEnds(shop)) : [];
  const moved = setAside.length > 0 && prepareShop(withSoonestDates(shop, setAside), options, mustStop);
  const avoidable = moved ? firstPlan(allocatePeople(moved, floaters, options.staffing), control) : undefined;
  const found = await searchInStages(prepared, { first, avoidable, floaters }, { ...run, setAside });

  const allocation = allocationIn(first, found);
  const schedule = finish(prepared.indexed, found.best, run);
  const { lowerBound, allocationOptimal, stopped, goalBound } = found;
  return {
    timetable: timetableOf(first.prepared, { allocation, schedule }),
    floating: floaters && whyTheyFloat(floaters, found),
    lowerBound,
    preemptiveBound: first.preemptiveBound,
    allocationOptimal,
    bottleneck: bottleneckAt(first.prepared, allocation.staffing, first.bottleneck),
    stopped,
    goalBound,
    setAside,
    avoidable: found.avoidable && {
      lowerBound: found.avoidable.lowerBound,
      bottleneck: bottleneckAt(found.avoidable.prepared, allocation.staffing, found.avoidable.bottleneck),
    },
  };
}
