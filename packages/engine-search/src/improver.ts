// This engine's help to one that searches only for the least Lmax.
import { GOALS } from '@shopcrew/core-model';
import {
  type Briefing,
  choicesOf,
  type CompiledProblem,
  compileProblem,
  gainsOn,
  type Improver,
  NOTHING,
  orderByTime,
  type Run,
  scheduleOf,
  type Scored,
  scoredOn,
  type Stage,
  Tally,
  type Timetable,
} from '@shopcrew/engine-core';
import { dispatchOnce } from './dispatch/redispatch.ts';
import { searchAllJobs, unavoidableTardiness } from './stages/all-jobs.ts';
import { refine } from './stages/refine.ts';
import { resume } from './stages/resume.ts';
import type { SearchStart } from './strategy/state.ts';

/** For a timetable of operations without options. */
function scoredFrom(problem: CompiledProblem, timetable: Timetable): Scored {
  const modeOn = (machine: number, op: number): number =>
    problem.modes[op].findIndex((mode) => mode.machine === machine);
  const mode = timetable.machine.map((machine, op) => Math.max(0, modeOn(machine, op)));
  const solution = { ...timetable, mode, blocker: mode.map(() => NOTHING) };
  const given = { solution, score: new Tally(scheduleOf(problem, solution)).score };
  // Placed afresh, each operation knows what it waits for.
  const placed = scoredOn(problem, { ...choicesOf(problem, solution), order: orderByTime(problem, solution.start) });
  return placed && !GOALS.some((goal) => gainsOn(goal, given.score, placed.score)) ? placed : given;
}

function startOf({ shop, allowed, room, plans, lowerBound }: Briefing, stage: Stage): Omit<SearchStart, 'dispatched'> {
  const problem = compileProblem(shop);
  return {
    problem,
    allowed,
    objective: { goal: stage.goal, keepsStaffing: allowed.staffing !== undefined, room },
    plans: plans.map((plan) => scoredFrom(problem, plan)),
    lowerBound,
    unavoidable: unavoidableTardiness(problem, stage),
  };
}

function earlierPlans({ problem, plans, objective }: Omit<SearchStart, 'dispatched'>, { from }: Run): Scored[] {
  return from ? resume(problem, from, plans[0].solution.allocation, objective) : [];
}

export const searchImprover: Improver = {
  async careForAll(briefing, stage, ends) {
    const start = startOf(briefing, stage);
    const { problem, plans } = start;
    const dispatched = dispatchOnce(problem, choicesOf(problem, plans[plans.length - 1].solution));
    if (typeof dispatched === 'number') throw new Error('The dispatcher cannot place a shop that has a plan');
    const { best, ...rest } = await searchAllJobs({ ...start, dispatched }, stage, ends);
    return { ...rest, timetable: best.solution };
  },

  takeUp(briefing, stage) {
    return earlierPlans(startOf(briefing, stage), stage).at(0)?.solution;
  },

  async refine(briefing, stage) {
    const start = startOf(briefing, stage);
    const { best, ...rest } = await refine(start, earlierPlans(start, stage), stage);
    return { ...rest, timetable: best.solution };
  },
};
