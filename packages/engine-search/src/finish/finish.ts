// The last pass over a plan. Each operation in turn takes a better place among the others as they are: one that displaces fewer
// people or, failing that, ends sooner by more than it adds in changeovers and handovers. No job ends later for it. Each change
// lowers the displacement, or else the sum of the ends and the disorder, or else the sum of the starts, so the passes end.
import {
  areAlike,
  type CompiledProblem,
  firstPieceOf,
  isLast,
  LAST,
  NO_WISH,
  NOBODY,
  orderByTime,
  piecesOf,
  type Placement,
  Repair,
  Schedule,
  scheduleOf,
  type Solution,
  solutionOf,
  type Wish,
  wishFor,
} from '@shopcrew/engine-core';
import { Budget } from '@shopcrew/primitives';

/** `mustStop` is heeded only after so many placements have been looked for. */
const SURE_WORK = 1e5;

/** What is tried in each mode: no wish, and for its own mode each other person, and a start that spares a handover. */
function wishesFor({ problem, roster }: Schedule, op: number, { mode, run, machine }: Placement): Wish[] {
  if (!run) return [NO_WISH];
  const starts = piecesOf(run)
    .slice(1)
    .map(({ from }) => wishFor(NOBODY, NOBODY, from));
  const caresWho = roster.hasMoves || problem.machines[machine].operators.some(({ reluctance }) => reluctance > 0);
  const others = caresWho || run.before ? roster.operatorsOf(problem.modes[op][mode]).slice(0, MOST_OTHERS) : [];
  return [NO_WISH, ...starts, ...others.map(({ person }) => wishFor(person, person))];
}

const MOST_OTHERS = 8;

function takeIfBetter(repair: Repair, op: number, placement: Placement): boolean {
  const { schedule } = repair;
  const { problem, costs } = schedule;
  const placed = schedule.at(op);
  const isNoLater = (each: number, { nextReady }: Placement): boolean =>
    nextReady <= (schedule.keptAt(each)?.nextReady ?? 0);
  if (areAlike(placed, placement) || (isLast(problem, op) && !isNoLater(op, placement))) return false;
  const before = { ...costs };
  repair.replace(op, placement);
  const isSound = repair.settle({ pulls: 0, keepsTurn: true, allows: isNoLater });
  let ends = 0;
  for (const each of isSound ? schedule.changed : []) ends += schedule.at(each).end - (schedule.keptAt(each)?.end ?? 0);
  const changes = [
    costs.missedLocks - before.missedLocks,
    costs.lockStrain - before.lockStrain,
    costs.displacement - before.displacement,
    ends + costs.disorder - before.disorder,
    placement.start - placed.start,
  ];
  const isBetter = isSound && (changes.find((change) => change !== 0) ?? 0) < 0;
  if (isBetter) repair.keep();
  else repair.takeBack();
  return isBetter;
}

/** If it is stopped, the plan is sound, but may still have gaps. */
export function finish(problem: CompiledProblem, solution: Solution, mustStop: () => boolean = () => false): Solution {
  const schedule = scheduleOf(problem, solution);
  const repair = new Repair(schedule);
  const budget: Budget = new Budget(Infinity, -Infinity, () => budget.spent > SURE_WORK && mustStop());

  function improve(op: number): boolean {
    const placed = schedule.at(op);
    const usual = placed.run ? firstPieceOf(placed.run).person : NOBODY;
    let hasGained = false;
    problem.modes[op].forEach((_, mode) => {
      for (const wish of mode === placed.mode ? wishesFor(schedule, op, placed) : [NO_WISH]) {
        budget.spent++;
        const placement = repair.finder.find(op, mode, wish, LAST, usual);
        if (placement && placement.start <= placed.end && takeIfBetter(repair, op, placement)) hasGained = true;
      }
    });
    return hasGained;
  }

  for (let hasGained = true; hasGained && budget.allows();) {
    hasGained = false;
    const starts = solution.start.map((_, op) => schedule.at(op).start);
    for (const op of orderByTime(problem, starts)) if (budget.allows() && improve(op)) hasGained = true;
  }
  return solutionOf(problem, schedule.placements, schedule.roster.posts);
}
