// From a solution on the board to a graph, and back.
import { Board, copySolution, NO_MACHINE, NOBODY, type Solution } from '@shopcrew/engine-core';
import type { Arrangement, Graph, Outset } from './graph.ts';
import type { Layout } from './layout.ts';
import { ownPeople } from './own-people.ts';

/** A solution in the graph's terms. */
export interface Reading {
  /** By operation. */
  start: Float64Array;
  mode: Int32Array;
  outset: Outset;
  /** By machine: the person that it has to itself, or `NOBODY`. */
  own: Int32Array;
}

function outsetOf(layout: Layout, solution: Solution, board: Board): Pick<Reading, 'outset' | 'own'> {
  const { floor, modes, firstMachine, firstPerson } = layout;
  const runningEnd = new Map<number, number>();
  const freeAt = new Map<number, number>();
  const wishes = new Map<number, number>();
  board.undoTo(floor.running.length);
  for (const { op } of floor.running) {
    const { machine } = floor.ways[op][solution.way[op]];
    runningEnd.set(op, board.placed.end[op]);
    if (machine !== NO_MACHINE) wishes.set(machine, solution.runner[op]);
  }
  const busy = board.diaries.map(({ to, count }) => (count > 0 ? to[count - 1] : 0));
  const own = ownPeople(modes.spare, new Set(), wishes);
  busy.forEach((time, person) => freeAt.set(firstPerson + person, time));
  own.forEach((person, machine) => {
    freeAt.set(firstMachine + machine, Math.max(board.machineFree[machine], person === NOBODY ? 0 : busy[person]));
  });
  return { outset: { runningEnd, freeAt, family: board.machineFamily }, own };
}

/** Undefined if the board cannot place it. Where its way or person is no mode of the layout, the nearest is taken. */
export function read(layout: Layout, solution: Solution): Reading | undefined {
  const { floor, modes, firstMode } = layout;
  const board = new Board(floor, solution.allocation);
  if (!board.placeAll(solution)) return undefined;
  const { firstPiece, person, start } = board.placed;
  const mode = new Int32Array(floor.operationCount).fill(-1);
  solution.order.forEach((op, at) => {
    if (floor.isRunning[op]) return;
    const who = firstPiece[at + 1] > firstPiece[at] ? person[firstPiece[at + 1] - 1] : solution.runner[op];
    const same = modes.of[op].findIndex((each) => each.way === solution.way[op] && each.person === who);
    const near = same >= 0 ? same : modes.of[op].findIndex(({ way }) => way === solution.way[op]);
    mode[op] = firstMode[op] + Math.max(0, near);
  });
  return { start, mode, ...outsetOf(layout, solution, board) };
}

/** The operations by their starts, the running ones first. Ties stay as in `order`. */
function byStart({ floor }: Layout, order: Iterable<number>, start: (op: number) => number): number[] {
  return [...order].sort((a, b) => floor.isRunning[b] - floor.isRunning[a] || start(a) - start(b));
}

export function arrange(layout: Layout, order: Int32Array, { start, mode }: Reading): Arrangement {
  const steps = byStart(layout, order, (op) => start[op]).flatMap((op) => layout.stepsOf[op]);
  return { order: Int32Array.from(steps), mode };
}

/** A solution that the board places no later than the graph does. The running operations stay as in `from`. */
export function solutionOf(graph: Graph, from: Solution, own: Int32Array): Solution {
  const { layout, end, duration } = graph;
  const { floor, modes, firstMode } = layout;
  const solution = copySolution(from);
  const waiting = graph.order.filter((step) => step < floor.operationCount && !floor.isRunning[step]);
  solution.order.set(
    byStart(layout, waiting, (op) => end[op] - duration[op]),
    floor.running.length,
  );
  for (const op of waiting) {
    const { way, machine, person } = modes.of[op][graph.mode[op] - firstMode[op]];
    solution.way[op] = way;
    solution.runner[op] = person === NOBODY && machine !== NO_MACHINE ? own[machine] : person;
    solution.setter[op] = solution.runner[op];
    solution.relief[op] = NOBODY;
    solution.notBefore[op] = 0;
  }
  return solution;
}
