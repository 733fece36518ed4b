import type { Plan, StopReason } from '@shopcrew/core-model';
import type { IndexedPlan } from '@shopcrew/core-model/indexed';
import type { ClassicProver, Improver, Limits, Progress, Run } from '@shopcrew/engine-core';
import { driveSearch, type RunControl } from '@shopcrew/task-runner';
import { allocatePeople } from '../allocation/allocate.ts';
import { neededFloaters } from '../allocation/floaters/choose.ts';
import { setAfloat } from '../allocation/floaters/staff.ts';
import type { PreparedShop } from '../allocation/prepared-shop.ts';
import { SearchState } from '../strategy/search-state.ts';
import { Strategy } from '../strategy/strategy.ts';
import { firstPlan, type FirstPlan } from './first-plan.ts';
import { SEARCH_ENDS } from './tuning.ts';

/** The other engines' help. */
export interface Allies {
  prover: ClassicProver;
  improver: Improver;
}

type Searching = Pick<Run, 'options'> & Allies;

/** What a search ends with. */
export interface Found extends Pick<Plan, 'lowerBound' | 'stopped' | 'allocationOptimal' | 'goalBound'> {
  best: IndexedPlan;
  /** The Lmax of the plan without the floaters that were asked for, if the search went on from one. */
  startedFrom?: number;
  /** True when `best` is that plan. It is finished as it is, so that they do not move for nothing. */
  isWithoutFloaters?: boolean;
  /** Of the shop in which the jobs that are set aside are due when they could be done. */
  avoidable?: Pick<FirstPlan, 'prepared' | 'lowerBound' | 'bottleneck'>;
}

/** The plain Virtual Factory, to its own end. */
async function iterate(
  { factory, lowerBound }: FirstPlan,
  control: RunControl,
  report: () => void,
): Promise<StopReason> {
  for (;;) {
    report();
    if (factory.best.lmax <= lowerBound) return 'optimal';
    if (factory.hasSettled) return 'stalled';
    if (factory.iterations === control.iterations) return 'iterations';
    await control.host.pause();
    if (control.isAborted()) return 'interrupted';
    if (control.secondsLeft() <= 0) return 'time-limit';
    factory.step();
  }
}

/** Searches from the first plan, and from an `earlier` one if there is one. */
export async function search(
  first: FirstPlan,
  { options, prover }: Searching,
  { control, isEnough }: Limits,
  earlier?: IndexedPlan,
): Promise<Found> {
  const { prepared, allocation, fixed, factory, lowerBound, bottleneck } = first;
  const { seed = 1, method, onProgress } = options;
  await control.host.pause();
  // The factory keeps its best schedule in one object, so the state sees each of its gains.
  const own = { allocation, schedule: factory.best };
  const state = new SearchState({ prepared, fixed, first: own, earlier, lowerBound });
  const best = (): IndexedPlan => (own.schedule.lmax < state.best.schedule.lmax ? own : state.best);
  const report = (): void =>
    onProgress?.({ lmax: best().schedule.lmax, lowerBound: state.lowerBound, seconds: control.host.elapsed() });
  report();
  const strategy = (): Strategy => new Strategy(state, seed, bottleneck, control.progressMeter(), prover);
  const stopped =
    method === 'thesis'
      ? await iterate(first, control, report)
      : await driveSearch(strategy(), control, report, isEnough && (() => isEnough(state)));
  return {
    best: best(),
    lowerBound: state.lowerBound,
    allocationOptimal: best() === state.best && state.allocationIsBest(),
    stopped,
  };
}

/**
 * Plans without the floaters that were asked for, and then goes on with them from `first`. They move only if that
 * lowers Lmax.
 */
export async function searchWithoutFloatersFirst(
  prepared: PreparedShop,
  first: FirstPlan,
  run: Searching,
  limits: Limits,
): Promise<Found> {
  const { options } = run;
  const { control } = limits;
  // The bound of a plan without them is no bound of the plan that is wanted.
  const onProgress = ({ lmax, seconds }: Progress): void =>
    options.onProgress?.({ lmax: Math.min(lmax, first.factory.best.lmax), lowerBound: first.lowerBound, seconds });
  const firstWithout = firstPlan(allocatePeople(prepared, neededFloaters(prepared)), control);
  const { best: without } = await search(
    firstWithout,
    { ...run, options: { ...options, onProgress } },
    { ...limits, control: control.until(SEARCH_ENDS.withoutFloaters) },
  );

  const earlier = { ...without, allocation: setAfloat(first.prepared, without.allocation) };
  const found = await search(first, run, limits, earlier);
  const startedFrom = without.schedule.lmax;
  if (found.best.schedule.lmax < startedFrom) return { ...found, startedFrom };
  return { ...found, startedFrom, best: without, isWithoutFloaters: true, allocationOptimal: false };
}
