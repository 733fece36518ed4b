// From a solution on the schedule to a graph, and back.
import { copySolution, NO_MACHINE, NOBODY, Schedule, type Solution } from '@shopcrew/engine-core';
import type { Arrangement, Graph, Outset } from './graph.ts';
import type { Layout } from './layout.ts';
import { ownPeople } from './own-people.ts';

/** A solution in the graph's terms. */
export interface Reading {
  /** By operation. */
  start: Float64Array;
  posting: Int32Array;
  outset: Outset;
  /** By machine: the person that it has to itself, or `NOBODY`. */
  own: Int32Array;
}

function outsetOf(layout: Layout, solution: Solution, schedule: Schedule): Pick<Reading, 'outset' | 'own'> {
  const { problem, postings, firstMachine, firstPerson } = layout;
  const runningEnd = new Map<number, number>();
  const freeAt = new Map<number, number>();
  const wishes = new Map<number, number>();
  schedule.undoTo(problem.running.length);
  for (const { op } of problem.running) {
    const { machine } = problem.modes[op][solution.mode[op]];
    runningEnd.set(op, schedule.times.end[op]);
    if (machine !== NO_MACHINE) wishes.set(machine, solution.runner[op]);
  }
  const busy = schedule.timelines.map(({ to, count }) => (count > 0 ? to[count - 1] : 0));
  const own = ownPeople(postings.spare, new Set(), wishes);
  busy.forEach((time, person) => freeAt.set(firstPerson + person, time));
  own.forEach((person, machine) => {
    freeAt.set(firstMachine + machine, Math.max(schedule.machineFree[machine], person === NOBODY ? 0 : busy[person]));
  });
  return { outset: { runningEnd, freeAt, family: schedule.machineFamily }, own };
}

/** Undefined if the schedule cannot place it. Where its mode or person is no posting of the layout, the nearest is taken. */
export function read(layout: Layout, solution: Solution): Reading | undefined {
  const { problem, postings, firstPosting } = layout;
  const schedule = new Schedule(problem, solution.allocation);
  if (!schedule.placeAll(solution)) return undefined;
  const { firstPiece, person, start } = schedule.times;
  const posting = new Int32Array(problem.operationCount).fill(-1);
  solution.order.forEach((op, at) => {
    if (problem.isRunning[op]) return;
    const who = firstPiece[at + 1] > firstPiece[at] ? person[firstPiece[at + 1] - 1] : solution.runner[op];
    const same = postings.of[op].findIndex((each) => each.mode === solution.mode[op] && each.person === who);
    const near = same >= 0 ? same : postings.of[op].findIndex(({ mode }) => mode === solution.mode[op]);
    posting[op] = firstPosting[op] + Math.max(0, near);
  });
  return { start, posting, ...outsetOf(layout, solution, schedule) };
}

/** The operations by their starts, the running ones first. Ties stay as in `order`. */
function byStart({ problem }: Layout, order: Iterable<number>, start: (op: number) => number): number[] {
  return [...order].sort((a, b) => problem.isRunning[b] - problem.isRunning[a] || start(a) - start(b));
}

export function arrange(layout: Layout, order: Int32Array, { start, posting }: Reading): Arrangement {
  const steps = byStart(layout, order, (op) => start[op]).flatMap((op) => layout.stepsOf[op]);
  return { order: Int32Array.from(steps), posting };
}

/** A solution that the schedule places no later than the graph does. The running operations stay as in `from`. */
export function solutionOf(graph: Graph, from: Solution, own: Int32Array): Solution {
  const { layout, end, duration } = graph;
  const { problem, postings, firstPosting } = layout;
  const solution = copySolution(from);
  const waiting = graph.order.filter((step) => step < problem.operationCount && !problem.isRunning[step]);
  solution.order.set(
    byStart(layout, waiting, (op) => end[op] - duration[op]),
    problem.running.length,
  );
  for (const op of waiting) {
    const { mode, machine, person } = postings.of[op][graph.posting[op] - firstPosting[op]];
    solution.mode[op] = mode;
    solution.runner[op] = person === NOBODY && machine !== NO_MACHINE ? own[machine] : person;
    solution.setter[op] = solution.runner[op];
    solution.relief[op] = NOBODY;
    solution.notBefore[op] = 0;
  }
  return solution;
}
