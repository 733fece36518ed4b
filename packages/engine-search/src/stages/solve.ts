import { type Plan, type Shop, type StopReason, withSoonestDates } from '@shopcrew/core-model';
import { lmaxBound } from '@shopcrew/engine-bounds';
import { PROBE, REAL } from '@shopcrew/engine-classic';
import {
  Schedule,
  boundBudget,
  compileProblem,
  type CompiledProblem,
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
import { jobsToSetAside, nameRealPlan, type Proofs } from '@shopcrew/planner';
import { Budget, Random } from '@shopcrew/primitives';
import { driveSearch } from '@shopcrew/task-runner';
import { polish } from '../polish.ts';
import { type Staffed, staffProblem } from '../start/first-plan.ts';
import { LmaxState } from '../strategy/state.ts';
import { LmaxStrategy } from '../strategy/strategy.ts';
import { boundOnGoal, searchAllJobs } from './all-jobs.ts';
import { refine } from './refine.ts';
import { plansOf, resume } from './resume.ts';

function boundOnAvoidable(
  problem: CompiledProblem,
  { allowed, first }: Staffed,
  { setAside, control }: Stage,
): Proofs['avoidable'] {
  if (setAside.length === 0) return undefined;
  const shop = withSoonestDates(problem.shop, setAside);
  const moved = { ...problem, shop, due: Float64Array.from(shop.jobs, ({ due }) => due) };
  const budget = boundBudget(REAL.avoidableBound, problem.operationCount, control);
  const ceiling = scoredOn(moved, first.solution)?.score.lmax ?? Infinity;
  const { bound, bottleneck } = lmaxBound(moved, allowed, ceiling, budget);
  return { lowerBound: Math.max(0, bound), bottleneck };
}

function firstLimits({ problem, best, lowerBound }: LmaxState, stage: Stage): Limits {
  if (stage.goal !== 'latest') return probeLimits(stage, PROBE.least);
  const schedule = new Schedule(problem, best.solution.allocation);
  schedule.placeAll(best.solution);
  const completions = problem.due.map((_, job) => schedule.times.nextReady[lastOf(problem, job)]);
  const outlook = { shop: problem.shop, completions, lowerBound, meanDuration: problem.meanDuration };
  return latestLimits(outlook, stage, REAL.searchEnds, REAL.latestEnds);
}

function searchLatest(state: LmaxState, { control, isEnough }: Limits, { options }: Stage): Promise<StopReason> {
  const report = (): void =>
    options.onProgress?.({
      lmax: state.best.score.lmax,
      lowerBound: state.lowerBound,
      seconds: control.host.elapsed(),
    });
  report();
  state.effort = 0;
  state.effortAtGain = 0;
  const strategy = new LmaxStrategy(state, options.seed ?? 1, control.progressMeter());
  return driveSearch(strategy, control, report, isEnough && (() => isEnough(state)));
}

/** The stages of the goal. It leaves the best plan in the state. */
async function search(
  state: LmaxState,
  earlier: Scored[],
  stage: Stage,
): Promise<Pick<Proofs, 'stopped' | 'goalBound'>> {
  const { goal, control } = stage;
  const limits = firstLimits(state, stage);
  for (const plan of earlier) state.offer(plan);
  const stopped = await searchLatest(state, limits, stage);
  if (!goesOn(stage)) return { stopped };
  const { problem, allowed, dispatched, lowerBound } = state;
  const start = { problem, allowed, plans: [state.best, ...earlier], dispatched, lowerBound, ends: REAL.searchEnds };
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
  const problem = compileProblem(shop);
  const staffed = staffProblem(problem, options);
  const stage = { ...run, setAside: setsAside(run) ? jobsToSetAside(shop, problem) : [] };
  const state = new LmaxState(problem, staffed);
  const quick = new Budget(REAL.firstBound * problem.operationCount, -Infinity, () => control.boundMustStop());
  state.noteBound(lmaxBound(problem, staffed.allowed, state.best.score.lmax, quick));
  const avoidable = boundOnAvoidable(problem, staffed, stage);

  const objective = { ...state.objective, goal };
  const resumed = run.from ? resume(problem, run.from, staffed.allocation, objective) : {};
  if (onlyRefines(run)) {
    const { best, stopped } = await refine(
      problem,
      resumed,
      staffed.first,
      { objective, lowerBound: state.lowerBound },
      run,
    );
    state.best = best;
    const goalBound = run.extent === 'kept' ? boundOnGoal(state, stage) : undefined;
    return nameRealPlan(state, staffed, { stopped, avoidable, goalBound }, stage);
  }
  const { stopped, goalBound } = await search(state, plansOf(resumed), stage);

  const { base, perOperation, most } = REAL.polish;
  const effort = base + Math.min(most, perOperation * problem.operationCount, control.mostEffort / 4);
  const budget = new Budget(effort, -Infinity, isOver);
  state.best = polish(problem, state.best, objective, budget, new Random(options.seed ?? 1));
  return nameRealPlan(state, staffed, { stopped, goalBound, avoidable }, stage);
}
