// One search, for one set of floaters or for none: from a first simulation to the finished schedule.
import {
  allocateFixed,
  allocateLeast,
  allocateOthers,
  Allocations,
  boundWithFloaters,
  type Candidate,
  type FloatingStudy,
  type Placement,
  placementOf,
  type Study,
} from '@shopcrew/allocation';
import type { Bottleneck, StopReason } from '@shopcrew/core-model';
import { routeBound, type Schedule } from '@shopcrew/core-model/indexed';
import { Budget, Random } from '@shopcrew/primitives';
import { careForOtherJobs, problemOf, settleFloaters } from '@shopcrew/schedule-search';
import { driveSearch, type Limits, Strategy } from '@shopcrew/search-runner';
import { VirtualFactory } from '@shopcrew/virtual-factory';
import type { Outcome } from './name-plan.ts';
import type { PlanOptions } from './options.ts';

/** The first plan, and the bounds that need no search. */
export interface Opening {
  study: Study;
  first: Placement;
  factory: VirtualFactory;
  lowerBound: number;
  preemptiveBound: number | null;
  bottleneck: Bottleneck | null;
}

export function openStatic(study: Study, { staffing }: PlanOptions): Opening {
  const { matrix, bound, preemptiveBound, bottleneck } = staffing
    ? allocateFixed(study, staffing)
    : allocateLeast(study);
  const first = placementOf(study, matrix);
  const lowerBound = Math.max(bound, routeBound(study.indexed));
  return {
    study,
    first,
    factory: new VirtualFactory(study.indexed, first.crew),
    lowerBound,
    preemptiveBound,
    bottleneck,
  };
}

export function openFloating(study: FloatingStudy, { staffing }: PlanOptions, limits: Limits): Opening {
  const first = placementOf(study, allocateOthers(study, staffing));
  const factory = new VirtualFactory(study.indexed, first.crew);
  const bottleneck = boundWithFloaters(
    study,
    factory.best.lmax,
    () => limits.boundMustStop(),
    staffing && first.staffing,
  );
  const lowerBound = Math.max(bottleneck?.bound ?? -Infinity, routeBound(study.indexed));
  return { study, first, factory, lowerBound, preemptiveBound: null, bottleneck };
}

/** The plain Virtual Factory, to its own end. */
async function iterate(
  factory: VirtualFactory,
  lowerBound: number,
  limits: Limits,
  report: () => void,
): Promise<StopReason> {
  for (;;) {
    report();
    if (factory.best.lmax <= lowerBound) return 'optimal';
    if (factory.hasSettled) return 'stalled';
    if (factory.iterations === limits.iterations) return 'iterations';
    await limits.host.pause();
    if (limits.isAborted()) return 'interrupted';
    if (limits.secondsLeft() <= 0) return 'time-limit';
    factory.step();
  }
}

/** Searches from the opening, and from an `earlier` plan if there is one. */
export async function search(
  opening: Opening,
  options: PlanOptions,
  limits: Limits,
  earlier?: Candidate,
): Promise<Outcome> {
  const { study, first, factory, lowerBound, preemptiveBound, bottleneck } = opening;
  const { seed = 1, staffing, method, onProgress } = options;
  await limits.host.pause();
  // The factory keeps its best schedule in one object, so the strategy sees each gain.
  const own = { ...first, schedule: factory.best };
  const strategy = new Strategy({
    study,
    allocations: new Allocations(study, staffing && first.staffing),
    first: own,
    earlier,
    lowerBound,
    moments: bottleneck ? [bottleneck.from, bottleneck.to, bottleneck.to] : [],
    seed,
  });
  const best = (): Candidate => (own.schedule.lmax < strategy.best.schedule.lmax ? own : strategy.best);
  const report = (): void =>
    onProgress?.({ lmax: best().schedule.lmax, lowerBound: strategy.lowerBound, seconds: limits.host.elapsed() });
  report();
  const stopped =
    method === 'thesis'
      ? await iterate(factory, lowerBound, limits, report)
      : await driveSearch(study, strategy, limits, report);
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
  { indexed }: Study,
  { crew, schedule }: Candidate,
  { method, seed = 1 }: PlanOptions,
  limits: Limits,
): Schedule {
  const [problem, random] = [problemOf(indexed, crew), new Random(seed)];
  const budget = (work: number, spare: number): Budget =>
    new Budget(work, -Infinity, () => limits.secondsToFinish() <= spare);
  const care = budget(3e5 + 20 * indexed.operationCount, crew.floatsIn ? limits.secondsToFinish() / 2 : 0);
  const cared = method === 'thesis' ? schedule : careForOtherJobs(problem, schedule, care, random);
  return crew.floatsIn
    ? settleFloaters(problem, cared, budget(1.5e6 + 200 * indexed.operationCount, 0), random)
    : cared;
}
