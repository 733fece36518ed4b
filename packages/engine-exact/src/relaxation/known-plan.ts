import { Board, type Floor, NO_MACHINE, NOTHING, type Placed, type Solution, type Way } from '@shopcrew/engine-core';
import { range } from '@shopcrew/primitives';

/** The start of a changeover or an attended run, for as long as one person is on it. */
export interface FirstPiece {
  person: number;
  from: number;
  to: number;
  isWhole: boolean;
}

/** A real plan, in the terms of the relaxation. All is by operation, but for the allocation. */
export interface KnownPlan {
  allocation: Int32Array;
  placed: Placed;
  way: Way[];
  /** `NO_MACHINE` if it holds none. */
  machine: number[];
  /** The operation before it on its machine, or `NOTHING`. */
  previous: number[];
  changeover: (FirstPiece | undefined)[];
  run: (FirstPiece | undefined)[];
}

function firstOf({ person, from, to }: Placed, pieces: number[]): FirstPiece | undefined {
  if (pieces.length === 0) return undefined;
  const [first] = pieces;
  return { person: person[first], from: from[first], to: to[first], isWhole: pieces.length === 1 };
}

/** Undefined if it cannot be placed. */
export function knownPlan(floor: Floor, solution: Solution): KnownPlan | undefined {
  const board = new Board(floor, solution.allocation);
  if (!board.placeAll(solution)) return undefined;
  const { placed } = board;
  const way = floor.ways.map((ways, op) => ways[solution.way[op]]);
  const machine = way.map((own, op) => (placed.end[op] > placed.start[op] ? own.machine : NO_MACHINE));
  const plan: KnownPlan = {
    allocation: solution.allocation,
    placed,
    way,
    machine,
    previous: [],
    changeover: [],
    run: [],
  };
  const last = new Map<number, number>();
  solution.order.forEach((op, position) => {
    const first = placed.firstPiece[position];
    const pieces = range(placed.firstPiece[position + 1] - first).map((i) => first + i);
    const changing = pieces.filter((piece) => placed.to[piece] <= placed.start[op]);
    plan.changeover[op] = firstOf(placed, changing);
    plan.run[op] = firstOf(placed, pieces.slice(changing.length));
    plan.previous[op] = last.get(machine[op]) ?? NOTHING;
    last.set(machine[op], op);
  });
  return plan;
}
