import { type Plan, type Shop, type StopReason, withSoonestDates } from '@shopcrew/core-model';
import { floorBound } from '@shopcrew/engine-bounds';
import { PROBE, REAL } from '@shopcrew/engine-classic';
import {
  Board,
  boundBudget,
  compileFloor,
  type Floor,
  goesOn,
  lastOf,
  latestLimits,
  type Limits,
  onlyRefines,
  probeLimits,
  type Run,
  type Scored,
  scoredOn,
  setsAside,
  type Stage,
} from '@shopcrew/engine-core';
import { hopelessJobs, nameRealPlan, type Proofs } from '@shopcrew/planner';
import { Budget, Random } from '@shopcrew/primitives';
import { driveSearch } from '@shopcrew/task-runner';
import { polish } from '../polish.ts';
import { type StaffedFloor, staffFloor } from '../start/first-plan.ts';
import { FloorState } from '../strategy/state.ts';
import { FloorStrategy } from '../strategy/strategy.ts';
import { boundOnGoal, searchAllJobs } from './all-jobs.ts';
import { refine } from './refine.ts';
import { plansOf, resume } from './resume.ts';

function boundOnAvoidable(
  floor: Floor,
  { allowed, first }: StaffedFloor,
  { setAside, control }: Stage,
): Proofs['avoidable'] {
  if (setAside.length === 0) return undefined;
  const shop = withSoonestDates(floor.shop, setAside);
  const moved = { ...floor, shop, due: Float64Array.from(shop.jobs, ({ due }) => due) };
  const budget = boundBudget(REAL.avoidableBound, floor.operationCount, control);
  const ceiling = scoredOn(moved, first.solution)?.score.lmax ?? Infinity;
  const { bound, bottleneck } = floorBound(moved, allowed, ceiling, budget);
  return { lowerBound: Math.max(0, bound), bottleneck };
}

function firstLimits({ floor, best, lowerBound }: FloorState, stage: Stage): Limits {
  if (stage.goal !== 'latest') return probeLimits(stage, PROBE.least);
  const board = new Board(floor, best.solution.allocation);
  board.placeAll(best.solution);
  const completions = floor.due.map((_, job) => board.placed.onward[lastOf(floor, job)]);
  const outlook = { shop: floor.shop, completions, lowerBound, meanDuration: floor.meanDuration };
  return latestLimits(outlook, stage, REAL.searchEnds, REAL.latestEnds);
}

function searchLatest(state: FloorState, { control, isEnough }: Limits, { options }: Stage): Promise<StopReason> {
  const report = (): void =>
    options.onProgress?.({
      lmax: state.best.score.lmax,
      lowerBound: state.lowerBound,
      seconds: control.host.elapsed(),
    });
  report();
  state.effort = 0;
  state.effortAtGain = 0;
  const strategy = new FloorStrategy(state, options.seed ?? 1, control.progressMeter());
  return driveSearch(strategy, control, report, isEnough && (() => isEnough(state)));
}

/** The stages of the goal. It leaves the best plan in the state. */
async function search(
  state: FloorState,
  earlier: Scored[],
  stage: Stage,
): Promise<Pick<Proofs, 'stopped' | 'goalBound'>> {
  const { goal, control } = stage;
  const limits = firstLimits(state, stage);
  for (const plan of earlier) state.offer(plan);
  const stopped = await searchLatest(state, limits, stage);
  if (!goesOn(stage)) return { stopped };
  const { floor, allowed, dispatched, lowerBound } = state;
  const start = { floor, allowed, plans: [state.best, ...earlier], dispatched, lowerBound, ends: REAL.searchEnds };
  const all = await searchAllJobs(start, stage);
  state.best = all.best;
  if (goal === 'latest') return { stopped: all.stopped === 'interrupted' ? all.stopped : stopped };
  if (goal === 'total' && all.best.score.lmax <= 0) {
    await searchLatest(state, { control: control.until(REAL.searchEnds) }, stage);
  }
  return all;
}

export async function planRealShop(shop: Shop, run: Run): Promise<Plan> {
  const { options, control, goal } = run;
  const isOver = (): boolean => control.isAborted() || control.secondsToFinish() <= 0;
  const floor = compileFloor(shop);
  const staffed = staffFloor(floor, options);
  const stage = { ...run, setAside: setsAside(run) ? hopelessJobs(shop, floor) : [] };
  const state = new FloorState(floor, staffed);
  const quick = new Budget(REAL.firstBound * floor.operationCount, -Infinity, () => control.boundMustStop());
  state.noteBound(floorBound(floor, staffed.allowed, state.best.score.lmax, quick));
  const avoidable = boundOnAvoidable(floor, staffed, stage);

  const aim = { ...state.aim, goal };
  const resumed = run.from ? resume(floor, run.from, staffed.allocation, aim) : {};
  if (onlyRefines(run)) {
    const { best, stopped } = await refine(floor, resumed, staffed.first, { aim, lowerBound: state.lowerBound }, run);
    state.best = best;
    const goalBound = run.extent === 'kept' ? boundOnGoal(state, stage) : undefined;
    return nameRealPlan(state, staffed, { stopped, avoidable, goalBound }, stage);
  }
  const { stopped, goalBound } = await search(state, plansOf(resumed), stage);

  const { base, perOperation, most } = REAL.polish;
  const effort = base + Math.min(most, perOperation * floor.operationCount, control.mostEffort / 4);
  const budget = new Budget(effort, -Infinity, isOver);
  state.best = polish(floor, state.best, aim, budget, new Random(options.seed ?? 1));
  return nameRealPlan(state, staffed, { stopped, goalBound, avoidable }, stage);
}
