import { type Shop, withSoonestDates } from '@shopcrew/core-model';
import { lmaxBound, soonestCompletions } from '@shopcrew/engine-bounds';
import {
  boundBudget,
  type CompiledProblem,
  compileProblem,
  goesOn,
  lateAtSoonest,
  latestLimits,
  type Limits,
  onlyRefines,
  PROBE,
  probeLimits,
  type ProblemProver,
  type Run,
  type Scored,
  setsAside,
  type Solved,
  type Stage,
} from '@shopcrew/engine-core';
import { Budget, largest, Random } from '@shopcrew/primitives';
import { driveSearch } from '@shopcrew/task-runner';
import { anneal } from '../anneal/anneal.ts';
import { finish } from '../finish/finish.ts';
import { unlessNoneNeedFloat } from '../finish/floaters.ts';
import { lockBlockersOf } from '../locks.ts';
import type { Objective } from '../objective.ts';
import { type Staffed, staffProblem } from '../start/first-plan.ts';
import { withStationsStated } from '../stations.ts';
import type { SearchStart } from '../strategy/state.ts';
import { Strategy } from '../strategy/strategy.ts';
import { searchAllJobs, unavoidableTardiness } from './all-jobs.ts';
import { refine } from './refine.ts';
import { resume } from './resume.ts';
import { POLISH, STAGES } from './tuning.ts';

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
  const ceiling = largest(
    shop.jobs.map(({ due, weight }, job) => (weight === 0 ? -Infinity : first.solution.completion[job] - due)),
  );
  const { bound, bottleneck } = lmaxBound(moved, allowed, ceiling, budget);
  return { lowerBound: Math.max(0, bound), bottleneck };
}

function firstLimits({ problem, plans, lowerBound }: SearchStart, stage: Stage): Limits {
  if (stage.goal !== 'latest') return probeLimits(stage, PROBE.least);
  const outlook = {
    shop: problem.shop,
    completions: plans[0].solution.completion,
    lowerBound,
    meanDuration: problem.meanDuration,
  };
  return latestLimits(outlook, stage, STAGES.searchEnds, STAGES.latestEnds);
}

/** What a stage hands to the next. */
type Reached = SearchStart & Pick<Solved, 'stopped' | 'goalBound'>;

async function searchLatest(
  start: SearchStart,
  { control, isEnough }: Limits,
  { options, prover }: Stage & Allies,
): Promise<Reached> {
  const objective: Objective = { ...start.objective, goal: 'latest' };
  const strategy = new Strategy({ ...start, objective }, options.seed ?? 1, control.progressMeter(), prover);
  const { state } = strategy;
  const report = (): void =>
    options.onProgress?.({
      lmax: state.best.score.lmax,
      lowerBound: state.lowerBound,
      seconds: control.host.elapsed(),
    });
  report();
  const stopped = await driveSearch(strategy, control, report, isEnough && (() => isEnough(state)));
  const { best, dispatched, lowerBound, bottleneck } = state;
  return { ...start, plans: [best, ...start.plans], dispatched, lowerBound, bottleneck, stopped };
}

async function search(start: SearchStart, stage: Stage & Allies): Promise<Reached> {
  const { goal, control } = stage;
  const latest = await searchLatest(start, firstLimits(start, stage), stage);
  if (!goesOn(stage)) return latest;
  const { best, stopped, goalBound } = await searchAllJobs(latest, stage, STAGES.searchEnds);
  const all = { ...latest, plans: [best], goalBound };
  if (goal === 'latest') return stopped === 'interrupted' ? { ...all, stopped } : all;
  // If no job is late, Lmax breaks the tie.
  const isTied = goal === 'total' && best.score.lmax <= 0;
  return { ...(isTied ? await searchLatest(all, { control: control.until(STAGES.searchEnds) }, stage) : all), stopped };
}

/** Cares for the jobs' ends, for changes of group, for changeovers and for handovers. By the goal, the plan is never worse. */
function polish({ problem, objective, plans: [best] }: SearchStart, { control, options }: Stage): Scored {
  const { base, perOperation, most } = STAGES.polish;
  const effort = base + Math.min(most, perOperation * problem.operationCount, control.mostEffort / 4);
  const budget = new Budget(effort, -Infinity, () => control.isAborted() || control.secondsToFinish() <= 0);
  const keepsLatest = objective.goal === 'latest' || best.score.lmax <= 0;
  const capped = keepsLatest ? { ...objective, cap: best.score.lmax } : objective;
  return budget.allows() ? anneal(problem, best, capped, POLISH, budget, new Random(options.seed ?? 1)).best : best;
}

export async function solve(shop: Shop, run: Run & Allies): Promise<Solved> {
  const { options, control, goal } = run;
  const problem = compileProblem(shop);
  const staffed = staffProblem(problem, options);
  const { allowed, first } = staffed;
  const stage = { ...run, setAside: setsAside(run) ? lateAtSoonest(shop, soonestCompletions(problem)) : [] };
  const quick = new Budget(STAGES.firstBound * problem.operationCount, -Infinity, () => control.boundMustStop());
  const { bound: lowerBound, bottleneck } = lmaxBound(problem, allowed, first.score.lmax, quick);
  const avoidable = boundOnAvoidable(problem, staffed, stage);
  const objective = { goal, keepsStaffing: allowed.staffing !== undefined, byShift: options.roster === 'shift' };
  const earlier = run.from ? resume(problem, run.from, staffed.allocation, objective) : [];
  const unavoidable = unavoidableTardiness(problem, stage);
  const start = {
    problem,
    allowed,
    objective,
    plans: [first, ...earlier],
    dispatched: first,
    lowerBound,
    bottleneck,
    unavoidable,
  };

  const refined = onlyRefines(run) ? await refine(start, earlier, stage) : undefined;
  const reached = refined ? { ...start, ...refined } : await search(start, stage);
  const { solution } = refined?.best ?? unlessNoneNeedFloat(problem, polish(reached, stage), stage);
  const finished = finish(problem, solution, () => control.isAborted() || control.secondsToClose() <= 0);
  return {
    ...withStationsStated(problem, finished),
    lockBlockers: lockBlockersOf(problem, finished),
    floating: staffed.floating,
    lowerBound: reached.lowerBound,
    preemptiveBound: null,
    allocationOptimal: false,
    bottleneck: reached.bottleneck ?? null,
    stopped: reached.stopped,
    goalBound: reached.goalBound,
    setAside: stage.setAside,
    avoidable,
  };
}
