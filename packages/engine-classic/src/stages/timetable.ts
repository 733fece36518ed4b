// A plain shop's plan as a solution on its problem, and back. Both number the people, machines and operations alike.
import { GOALS } from '@shopcrew/core-model';
import {
  emptySchedule,
  FLOATING,
  type IndexedAllocation,
  type IndexedPlan,
  NO_WORKER,
  noResourceTimes,
} from '@shopcrew/core-model/indexed';
import type { Allowed } from '@shopcrew/engine-bounds';
import {
  Schedule,
  emptySolution,
  type CompiledProblem,
  gainsOn,
  NOBODY,
  type Scored,
  scoredOn,
} from '@shopcrew/engine-core';
import { range } from '@shopcrew/primitives';
import type { Allocated } from '../allocation/allocate.ts';
import type { PreparedShop } from '../allocation/prepared-shop.ts';
import { seatIdle } from '../allocation/seat-idle.ts';

export function allowedIn({ allocation, fixed }: Pick<Allocated, 'allocation' | 'fixed'>): Allowed {
  return { floats: Uint8Array.from(allocation.group, (group) => Number(group === FLOATING)), staffing: fixed };
}

/** No job ends later than in the plan. */
export function onProblem(
  { indexed, running }: PreparedShop,
  problem: CompiledProblem,
  { allocation, schedule }: IndexedPlan,
): Scored {
  const { start } = schedule;
  const solution = emptySolution(problem.operationCount, allocation.group);
  function give(op: number, machine: number, worker: number): void {
    solution.mode[op] = Math.max(
      0,
      problem.modes[op].findIndex((mode) => mode.machine === machine),
    );
    solution.runner[op] = worker === NO_WORKER ? NOBODY : worker;
  }
  start.forEach((_, op) => give(op, schedule.machine[op], schedule.worker[op]));
  allocation.onRunning?.forEach(({ machine, worker }, i) =>
    give(indexed.firstOperation[running[i].job], machine, worker),
  );
  solution.order.set(
    range(problem.operationCount).sort(
      (a, b) => problem.isRunning[b] - problem.isRunning[a] || start[a] - start[b] || a - b,
    ),
  );
  const named = scoredOn(problem, solution);
  if (!named) throw new Error('The plan cannot be placed on the problem');
  // The search moves more freely if an operation goes to whoever is free.
  const runner = solution.runner.map((person, op) => (problem.isRunning[op] ? person : NOBODY));
  const open = scoredOn(problem, { ...solution, runner });
  return open && !GOALS.some((goal) => gainsOn(goal, named.score, open.score)) ? open : named;
}

/** `like` is an allocation with the same floaters. */
export function offProblem(
  prepared: PreparedShop,
  problem: CompiledProblem,
  { solution, score }: Scored,
  like: IndexedAllocation,
  keepsStaffing: boolean,
): IndexedPlan {
  const { indexed, running } = prepared;
  const board = new Schedule(problem, solution.allocation);
  board.placeAll(solution);
  const { start, end, firstPiece, person } = board.times;
  const machineOf = (op: number): number => problem.modes[op][solution.mode[op]].machine;
  const schedule = { ...emptySchedule(indexed), lmax: score.lmax };
  solution.order.forEach((op, position) => {
    // In the indexed form a running step takes no time, at its end.
    schedule.start[op] = problem.isRunning[op] ? end[op] : start[op];
    schedule.machine[op] = machineOf(op);
    schedule.worker[op] = indexed.duration[op] > 0 ? person[firstPiece[position]] : NO_WORKER;
  });
  const seated = { team: like.team, group: solution.allocation, ...(like.floatsIn && { floatsIn: like.floatsIn }) };
  const allocation = seatIdle(prepared, seated, keepsStaffing ? like.staffing : undefined);
  if (running.length === 0) return { allocation, schedule };
  const freeAt = noResourceTimes(indexed.machineCount, like.team.length);
  const onRunning = running.map(({ job, remaining }) => {
    const op = indexed.firstOperation[job];
    freeAt.machines[machineOf(op)] = remaining;
    freeAt.workers[solution.runner[op]] = remaining;
    return { machine: machineOf(op), worker: solution.runner[op] };
  });
  return { allocation: { ...allocation, onRunning, freeAt }, schedule };
}
