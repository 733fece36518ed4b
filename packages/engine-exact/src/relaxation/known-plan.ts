import {
  type Booking,
  type CompiledProblem,
  firstPieceOf,
  type Mode,
  NOTHING,
  type Placement,
  scheduleOf,
  type Solution,
} from '@shopcrew/engine-core';

/** The start of a changeover or an attended run, for as long as one person is on it. */
export interface FirstPiece {
  person: number;
  from: number;
  to: number;
  isWhole: boolean;
}

/** A plan of the shop, in the terms of the relaxation. All is by operation, but for the allocation. */
export interface KnownPlan {
  allocation: Int32Array;
  placements: Placement[];
  mode: Mode[];
  /** `NO_MACHINE` if it holds none. */
  machine: number[];
  /** The operation before it on its machine, or `NOTHING`. */
  previous: number[];
  changeover: (FirstPiece | undefined)[];
  run: (FirstPiece | undefined)[];
}

function beginningOf(last: Booking | undefined): FirstPiece | undefined {
  return last && { ...firstPieceOf(last), isWhole: last.before === undefined };
}

export function knownPlan(problem: CompiledProblem, solution: Solution): KnownPlan {
  const schedule = scheduleOf(problem, solution);
  const placements = problem.modes.map((_, op) => schedule.at(op));
  const previous = placements.map(() => NOTHING);
  for (const { op, count } of schedule.machines) for (let at = 1; at < count; at++) previous[op[at]] = op[at - 1];
  return {
    allocation: solution.allocation,
    placements,
    mode: placements.map(({ mode }, op) => problem.modes[op][mode]),
    machine: placements.map(({ machine }) => machine),
    previous,
    changeover: placements.map(({ changeover }) => beginningOf(changeover)),
    run: placements.map(({ run }) => beginningOf(run)),
  };
}
