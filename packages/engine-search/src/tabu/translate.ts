// From a solution on the schedule to a graph, and back.
import {
  choicesOf,
  NO_MACHINE,
  NOBODY,
  orderByTime,
  type Sketch,
  type Solution,
  wishFor,
  workOf,
} from '@shopcrew/engine-core';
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

function outsetOf(layout: Layout, solution: Solution): Pick<Reading, 'outset' | 'own'> {
  const { problem, postings, firstMachine, firstPerson } = layout;
  const runningEnd = new Map<number, number>();
  const freeAt = new Map<number, number>();
  const wishes = new Map<number, number>();
  const busy = problem.people.map(() => 0);
  const machineFree = problem.machines.map(() => 0);
  const family = Int32Array.from(problem.machines, (machine) => machine.family);
  for (const { op } of problem.running) {
    const machine = solution.machine[op];
    const { run } = workOf(solution, op);
    runningEnd.set(op, solution.end[op]);
    if (machine === NO_MACHINE || solution.end[op] === 0) continue;
    machineFree[machine] = solution.end[op];
    family[machine] = problem.family[op];
    if (!run) continue;
    wishes.set(machine, run.person);
    busy[run.person] = run.to;
  }
  const own = ownPeople(postings.spare, new Set(), wishes);
  busy.forEach((time, person) => freeAt.set(firstPerson + person, time));
  own.forEach((person, machine) => {
    freeAt.set(firstMachine + machine, Math.max(machineFree[machine], person === NOBODY ? 0 : busy[person]));
  });
  return { outset: { runningEnd, freeAt, family }, own };
}

/** Where its mode or person is no posting of the layout, the nearest is taken. */
export function read(layout: Layout, solution: Solution): Reading {
  const { problem, postings, firstPosting } = layout;
  const { firstPiece, person, start } = solution;
  const posting = solution.mode.map((mode, op) => {
    if (problem.isRunning[op]) return -1;
    const who = firstPiece[op + 1] > firstPiece[op] ? person[firstPiece[op + 1] - 1] : NOBODY;
    const same = postings.of[op].findIndex((each) => each.mode === mode && each.person === who);
    const near = same >= 0 ? same : postings.of[op].findIndex((each) => each.mode === mode);
    return firstPosting[op] + Math.max(0, near);
  });
  return { start, posting, ...outsetOf(layout, solution) };
}

export function arrange({ problem, stepsOf }: Layout, { start, posting }: Reading): Arrangement {
  const times = start.map((time, op) => (problem.isRunning[op] ? -1 : time));
  return { order: Int32Array.from(orderByTime(problem, times).flatMap((op) => stepsOf[op])), posting };
}

/** The graph's plan, with each operation in its place on its machine. The running operations stay as in `from`. */
export function sketchOf(graph: Graph, from: Solution, own: Int32Array): Sketch {
  const { layout, end, duration } = graph;
  const { problem, postings, firstPosting } = layout;
  const choices = choicesOf(problem, from);
  const starts = from.start.map((_, op) => end[op] - duration[op]);
  for (let op = 0; op < problem.operationCount; op++) {
    if (problem.isRunning[op]) continue;
    const { mode, machine, person } = postings.of[op][graph.posting[op] - firstPosting[op]];
    const who = person === NOBODY && machine !== NO_MACHINE ? own[machine] : person;
    choices.mode[op] = mode;
    // In an earlier gap it would leave the next operation another changeover.
    choices.wishes[op] = wishFor(who, who, layout.families > 0 ? starts[op] : 0);
  }
  return { ...choices, order: orderByTime(problem, starts) };
}
