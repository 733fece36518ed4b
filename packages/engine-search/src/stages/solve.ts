import { type Shop, type StopReason, withSoonestDates } from '@shopcrew/core-model';
import { lmaxBound, soonestCompletions } from '@shopcrew/engine-bounds';
import {
  boundBudget,
  type CompiledProblem,
  compileProblem,
  goesOn,
  lastOf,
  lateAtSoonest,
  latestLimits,
  type Limits,
  onlyRefines,
  PROBE,
  probeLimits,
  type ProblemProver,
  type Run,
  Schedule,
  type Scored,
  scoredOn,
  setsAside,
  type Solved,
  type Stage,
} from '@shopcrew/engine-core';
import { Budget, Random } from '@shopcrew/primitives';
import { driveSearch } from '@shopcrew/task-runner';
import { compact } from '../compact/compact.ts';
import { polish } from '../polish.ts';
import { type Staffed, staffProblem } from '../start/first-plan.ts';
import { LmaxState } from '../strategy/state.ts';
import { LmaxStrategy } from '../strategy/strategy.ts';
import { boundOnGoal, searchAllJobs } from './all-jobs.ts';
import { refine } from './refine.ts';
import { plansOf, resume } from './resume.ts';
import { timetableOf } from './timetable.ts';
import { STAGES } from './tuning.ts';

interface Allies {
  prover: ProblemProver;
}

function boundOnAvoidable(
  problem: CompiledProblem,
  { allowed, first }: Staffed,
  { setAside, control }: Stage,
): Solved['avoidable'] {
  if (setAside.length === 0) return undefined;
  const shop = withSoonestDates(problem.shop, setAside);
  const moved = { ...problem, shop, due: Float64Array.from(shop.jobs, ({ due }) => due) };
  const budget = boundBudget(STAGES.avoidableBound, problem.operationCount, control);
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
  return latestLimits(outlook, stage, STAGES.searchEnds, STAGES.latestEnds);
}

function searchLatest(
  state: LmaxState,
  { control, isEnough }: Limits,
  { options, prover }: Stage & Allies,
): Promise<StopReason> {
  const report = (): void =>
    options.onProgress?.({
      lmax: state.best.score.lmax,
      lowerBound: state.lowerBound,
      seconds: control.host.elapsed(),
    });
  report();
  state.effort = 0;
  state.effortAtGain = 0;
  const strategy = new LmaxStrategy(state, options.seed ?? 1, control.progressMeter(), prover);
  return driveSearch(strategy, control, report, isEnough && (() => isEnough(state)));
}

/** The stages of the goal. It leaves the best plan in the state. */
async function search(
  state: LmaxState,
  earlier: Scored[],
  stage: Stage & Allies,
): Promise<Pick<Solved, 'stopped' | 'goalBound'>> {
  const { goal, control } = stage;
  const limits = firstLimits(state, stage);
  for (const plan of earlier) state.offer(plan);
  const stopped = await searchLatest(state, limits, stage);
  if (!goesOn(stage)) return { stopped };
  const { problem, allowed, dispatched, lowerBound } = state;
  const start = { problem, allowed, plans: [state.best, ...earlier], dispatched, lowerBound, ends: STAGES.searchEnds };
  const all = await searchAllJobs(start, stage);
  state.best = all.best;
  if (goal === 'latest') return { stopped: all.stopped === 'interrupted' ? all.stopped : stopped };
  if (goal === 'total' && all.best.score.lmax <= 0) {
    await searchLatest(state, { control: control.until(STAGES.searchEnds) }, stage);
  }
  return all;
}

export async function solve(shop: Shop, run: Run & Allies): Promise<Solved> {
  const { options, control, goal } = run;
  const isOver = (): boolean => control.isAborted() || control.secondsToFinish() <= 0;
  const problem = compileProblem(shop);
  const staffed = staffProblem(problem, options);
  const stage = { ...run, setAside: setsAside(run) ? lateAtSoonest(shop, soonestCompletions(problem)) : [] };
  const state = new LmaxState(problem, staffed);
  const quick = new Budget(STAGES.firstBound * problem.operationCount, -Infinity, () => control.boundMustStop());
  state.noteBound(lmaxBound(problem, staffed.allowed, state.best.score.lmax, quick));
  const avoidable = boundOnAvoidable(problem, staffed, stage);

  const objective = { ...state.objective, goal };
  const resumed = run.from ? resume(problem, run.from, staffed.allocation, objective) : {};
  function solved(best: Scored, { stopped, goalBound }: Pick<Solved, 'stopped' | 'goalBound'>): Solved {
    const mustStop = (): boolean => control.isAborted() || control.secondsToClose() <= 0;
    return {
      timetable: timetableOf(problem, compact(problem, best.solution, mustStop)),
      floating: staffed.floating,
      lowerBound: state.lowerBound,
      preemptiveBound: null,
      allocationOptimal: false,
      bottleneck: state.bottleneck,
      stopped,
      goalBound,
      setAside: stage.setAside,
      avoidable,
    };
  }

  if (onlyRefines(run)) {
    const { lowerBound } = state;
    const { best, stopped } = await refine(problem, resumed, staffed.first, { objective, lowerBound }, run);
    return solved(best, { stopped, goalBound: run.extent === 'kept' ? boundOnGoal(state, stage) : undefined });
  }
  const found = await search(state, plansOf(resumed), stage);
  const { base, perOperation, most } = STAGES.polish;
  const effort = base + Math.min(most, perOperation * problem.operationCount, control.mostEffort / 4);
  const budget = new Budget(effort, -Infinity, isOver);
  return solved(polish(problem, state.best, objective, budget, new Random(options.seed ?? 1)), found);
}
