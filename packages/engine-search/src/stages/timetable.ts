// A solution as the planner and the other engine take it, and back.
import { GOALS } from '@shopcrew/core-model';
import {
  type CompiledProblem,
  emptySolution,
  gainsOn,
  lastOf,
  NOBODY,
  type Scored,
  scoredOn,
  type Timetable,
} from '@shopcrew/engine-core';
import { range } from '@shopcrew/primitives';
import type { Timed } from '../compact/timed.ts';

export function timetableOf(problem: CompiledProblem, { allocation, order, mode, times }: Timed): Timetable {
  const firstPiece = new Int32Array(problem.operationCount + 1);
  const position = new Int32Array(problem.operationCount);
  order.forEach((op, i) => {
    position[op] = i;
  });
  const pieces: number[] = [];
  position.forEach((at, op) => {
    for (let piece = times.firstPiece[at]; piece < times.firstPiece[at + 1]; piece++) pieces.push(piece);
    firstPiece[op + 1] = pieces.length;
  });
  return {
    allocation,
    machine: mode.map((each, op) => problem.modes[op][each].machine),
    start: times.start,
    end: times.end,
    completion: problem.due.map((_, job) => times.nextReady[lastOf(problem, job)]),
    firstPiece,
    person: pieces.map((piece) => times.person[piece]),
    from: pieces.map((piece) => times.from[piece]),
    to: pieces.map((piece) => times.to[piece]),
  };
}

/** For a timetable without changeovers or handovers. No job ends later than in it. */
export function scoredFrom(problem: CompiledProblem, timetable: Timetable): Scored {
  const { allocation, machine, start, firstPiece, person } = timetable;
  const { isRunning, operationCount } = problem;
  const solution = emptySolution(operationCount, allocation);
  problem.modes.forEach((modes, op) => {
    const mode = modes.findIndex((each) => each.machine === machine[op]);
    solution.mode[op] = Math.max(0, mode);
    solution.runner[op] = firstPiece[op + 1] > firstPiece[op] ? person[firstPiece[op]] : NOBODY;
  });
  solution.order.set(range(operationCount).sort((a, b) => isRunning[b] - isRunning[a] || start[a] - start[b] || a - b));
  const named = scoredOn(problem, solution);
  if (!named) throw new Error('The timetable cannot be placed');
  // The search moves more freely if an operation goes to whoever is free.
  const runner = solution.runner.map((each, op) => (isRunning[op] ? each : NOBODY));
  const open = scoredOn(problem, { ...solution, runner });
  return open && !GOALS.some((goal) => gainsOn(goal, named.score, open.score)) ? open : named;
}
