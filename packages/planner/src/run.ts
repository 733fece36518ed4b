// One search, for one set of floaters or for none: from a first simulation to the finished schedule.
import {
  allocateFixed,
  allocateLeast,
  allocateOthers,
  Rivals,
  boundWithFloaters,
  type IndexedPlan,
  type FloatingShop,
  type Placement,
  placementOf,
  type PreparedShop,
} from '@shopcrew/allocation';
import type { Bottleneck, StopReason } from '@shopcrew/core-model';
import { routeBound, type Schedule } from '@shopcrew/core-model/indexed';
import { Budget, Random } from '@shopcrew/primitives';
import { careForOtherJobs, staffedShop, settleFloaters } from '@shopcrew/schedule-search';
import { driveSearch, type RunControl, Strategy } from '@shopcrew/search-runner';
import { VirtualFactory } from '@shopcrew/virtual-factory';
import type { Outcome } from './name-plan.ts';
import type { PlanOptions } from './options.ts';

/** The first plan, and the bounds that need no search. */
export interface Opening {
  prepared: PreparedShop;
  first: Placement;
  factory: VirtualFactory;
  lowerBound: number;
  preemptiveBound: number | null;
  bottleneck: Bottleneck | null;
}

export function openStatic(prepared: PreparedShop, { staffing }: PlanOptions): Opening {
  const { matrix, bound, preemptiveBound, bottleneck } = staffing
    ? allocateFixed(prepared, staffing)
    : allocateLeast(prepared);
  const first = placementOf(prepared, matrix);
  const lowerBound = Math.max(bound, routeBound(prepared.indexed));
  return {
    prepared,
    first,
    factory: new VirtualFactory(prepared.indexed, first.allocation),
    lowerBound,
    preemptiveBound,
    bottleneck,
  };
}

export function openFloating(prepared: FloatingShop, { staffing }: PlanOptions, control: RunControl): Opening {
  const first = placementOf(prepared, allocateOthers(prepared, staffing));
  const factory = new VirtualFactory(prepared.indexed, first.allocation);
  const bottleneck = boundWithFloaters(
    prepared,
    factory.best.lmax,
    () => control.boundMustStop(),
    staffing && first.staffing,
  );
  const lowerBound = Math.max(bottleneck?.bound ?? -Infinity, routeBound(prepared.indexed));
  return { prepared, first, factory, lowerBound, preemptiveBound: null, bottleneck };
}

/** The plain Virtual Factory, to its own end. */
async function iterate(
  factory: VirtualFactory,
  lowerBound: number,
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

/** Searches from the opening, and from an `earlier` plan if there is one. */
export async function search(
  opening: Opening,
  options: PlanOptions,
  control: RunControl,
  earlier?: IndexedPlan,
): Promise<Outcome> {
  const { prepared, first, factory, lowerBound, preemptiveBound, bottleneck } = opening;
  const { seed = 1, staffing, method, onProgress } = options;
  await control.host.pause();
  // The factory keeps its best schedule in one object, so the strategy sees each gain.
  const own = { ...first, schedule: factory.best };
  const strategy = new Strategy({
    prepared,
    allocations: new Rivals(prepared, staffing && first.staffing),
    first: own,
    earlier,
    lowerBound,
    moments: bottleneck ? [bottleneck.from, bottleneck.to, bottleneck.to] : [],
    seed,
  });
  const best = (): IndexedPlan => (own.schedule.lmax < strategy.best.schedule.lmax ? own : strategy.best);
  const report = (): void =>
    onProgress?.({ lmax: best().schedule.lmax, lowerBound: strategy.lowerBound, seconds: control.host.elapsed() });
  report();
  const stopped =
    method === 'thesis'
      ? await iterate(factory, lowerBound, control, report)
      : await driveSearch(prepared, strategy, control, report);
  return {
    best: best(),
    lowerBound: strategy.lowerBound,
    preemptiveBound,
    bottleneck,
    allocationOptimal: best() === strategy.best && strategy.allocationIsBest(),
    staffingFixed: staffing !== undefined,
    stopped,
  };
}

/** Keeps Lmax, and cares for the other jobs and then for the floaters' moves. */
export function finish(
  { indexed }: PreparedShop,
  { allocation, schedule }: IndexedPlan,
  { method, seed = 1 }: PlanOptions,
  control: RunControl,
): Schedule {
  const staffed = staffedShop(indexed, allocation);
  const random = new Random(seed);
  const budget = (work: number, spare: number): Budget =>
    new Budget(work, -Infinity, () => control.secondsToFinish() <= spare);
  const care = budget(3e5 + 20 * indexed.operationCount, allocation.floatsIn ? control.secondsToFinish() / 2 : 0);
  const cared = method === 'thesis' ? schedule : careForOtherJobs(staffed, schedule, care, random);
  return allocation.floatsIn
    ? settleFloaters(staffed, cared, budget(1.5e6 + 200 * indexed.operationCount, 0), random)
    : cared;
}
