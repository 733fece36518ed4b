import {
  type CompiledProblem,
  type Mode,
  NO_MACHINE,
  NOTHING,
  Schedule,
  type Solution,
  type Times,
} from '@shopcrew/engine-core';
import { range } from '@shopcrew/primitives';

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
  times: Times;
  mode: Mode[];
  /** `NO_MACHINE` if it holds none. */
  machine: number[];
  /** The operation before it on its machine, or `NOTHING`. */
  previous: number[];
  changeover: (FirstPiece | undefined)[];
  run: (FirstPiece | undefined)[];
}

function firstOf({ person, from, to }: Times, pieces: number[]): FirstPiece | undefined {
  if (pieces.length === 0) return undefined;
  const [first] = pieces;
  return { person: person[first], from: from[first], to: to[first], isWhole: pieces.length === 1 };
}

/** Undefined if it cannot be placed. */
export function knownPlan(problem: CompiledProblem, solution: Solution): KnownPlan | undefined {
  const schedule = new Schedule(problem, solution.allocation);
  if (!schedule.placeAll(solution)) return undefined;
  const { times } = schedule;
  const mode = problem.modes.map((modes, op) => modes[solution.mode[op]]);
  const machine = mode.map((own, op) => (times.end[op] > times.start[op] ? own.machine : NO_MACHINE));
  const plan: KnownPlan = {
    allocation: solution.allocation,
    times,
    mode,
    machine,
    previous: [],
    changeover: [],
    run: [],
  };
  const last = new Map<number, number>();
  solution.order.forEach((op, position) => {
    const first = times.firstPiece[position];
    const pieces = range(times.firstPiece[position + 1] - first).map((i) => first + i);
    const changing = pieces.filter((piece) => times.to[piece] <= times.start[op]);
    plan.changeover[op] = firstOf(times, changing);
    plan.run[op] = firstOf(times, pieces.slice(changing.length));
    plan.previous[op] = last.get(machine[op]) ?? NOTHING;
    last.set(machine[op], op);
  });
  return plan;
}
