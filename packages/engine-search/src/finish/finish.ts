// The last pass over a plan, which does what a foreman would on reading it: idle people take the steps of late jobs, nobody goes to
// a group whose own people could do the work, and each step takes a better place if there is one. No job ends later for it. Each
// change lowers the tardiness, or else the displacement, the sum of the ends and the disorder, or the sum of the starts, so it ends.
import {
  type CompiledProblem,
  orderByTime,
  Repair,
  scheduleOf,
  type Solution,
  solutionOf,
} from '@shopcrew/engine-core';
import { Budget, range } from '@shopcrew/primitives';
import { hurryJob } from './hurry-job.ts';
import { improveStep } from './improve-step.ts';
import { spareVisits } from './spare-visits.ts';

/** In placements that are looked for: `mustStop` is heeded only after the first, and the pass ends after the second. */
const WORK = { sure: 3e4, most: 2e5 };

/** If it is stopped, the plan is sound, but may still have gaps. */
export function finish(problem: CompiledProblem, solution: Solution, mustStop: () => boolean = () => false): Solution {
  const schedule = scheduleOf(problem, solution);
  const repair = new Repair(schedule);
  const budget: Budget = new Budget(WORK.most, -Infinity, () => budget.spent > WORK.sure && mustStop());
  const gainsBy = (change: (repair: Repair, item: number, budget: Budget) => boolean, items: number[]): boolean =>
    items.filter((item) => budget.allows() && change(repair, item, budget)).length > 0;

  for (let hasGained = true; hasGained && budget.allows();) {
    schedule.people.forEach((line, person) => schedule.roster.open(person, line));
    schedule.keep();
    const starts = solution.start.map((_, op) => schedule.at(op).start);
    hasGained = [
      gainsBy(improveStep, orderByTime(problem, starts)),
      gainsBy(hurryJob, problem.jobOrder),
      gainsBy(spareVisits, range(problem.people.length)),
    ].includes(true);
  }
  return solutionOf(problem, schedule.placements, schedule.roster.posts);
}
