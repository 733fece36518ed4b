// A whole schedule as typed arrays, which is how plans are kept and sent between threads.
import { orderBy } from '@shopcrew/primitives';
import type { Timetable } from '../engine/timetable.ts';
import type { Score } from '../objective.ts';
import { type CompiledProblem, NO_MACHINE } from '../problem/problem.ts';
import { Waits } from '../problem/waits.ts';
import { type Booking, NO_UNITS, NO_WISH, piecesOf, type Placement } from './placement.ts';
import type { Posts } from './roster.ts';
import { Schedule } from './schedule.ts';
import { Tally } from './tally.ts';

export interface Solution extends Timetable, Posts {
  /** By operation, as in its `Placement`. */
  mode: Int32Array;
  blocker: Int32Array;
}

export function solutionOf(
  problem: CompiledProblem,
  placements: readonly (Placement | undefined)[],
  posts: Posts,
): Solution {
  const count = problem.operationCount;
  const solution = {
    ...posts,
    mode: new Int32Array(count),
    blocker: new Int32Array(count),
    machine: new Int32Array(count),
    start: new Float64Array(count),
    end: new Float64Array(count),
    completion: new Float64Array(problem.jobCount),
    firstPiece: new Int32Array(count + 1),
  };
  const pieces: Booking[] = [];
  placements.forEach((placement, op) => {
    if (!placement) throw new Error(`Operation ${op} is not placed`);
    solution.mode[op] = placement.mode;
    solution.blocker[op] = placement.blocker;
    solution.machine[op] = problem.modes[op][placement.mode].machine;
    solution.start[op] = placement.start;
    solution.end[op] = placement.end;
    solution.completion[problem.job[op]] = placement.nextReady;
    pieces.push(...piecesOf(placement.changeover), ...piecesOf(placement.run));
    solution.firstPiece[op + 1] = pieces.length;
  });
  const person = new Int32Array(pieces.length).map((_, i) => pieces[i].person);
  const from = new Float64Array(pieces.length).map((_, i) => pieces[i].from);
  const to = from.map((_, i) => pieces[i].to);
  return { ...solution, person, from, to };
}

/** The schedule must be whole. */
export function scoredOf(schedule: Schedule): Scored {
  const { problem, placements, roster } = schedule;
  return { solution: solutionOf(problem, placements, roster.posts), score: new Tally(schedule).score };
}

/** The pieces of the operation's changeover, and of its run. */
export function workOf(timetable: Timetable, op: number): Pick<Placement, 'changeover' | 'run'> {
  const { firstPiece, person, from, to, start } = timetable;
  let changeover: Booking | undefined;
  let run: Booking | undefined;
  for (let i = firstPiece[op]; i < firstPiece[op + 1]; i++) {
    if (to[i] <= start[op]) changeover = { person: person[i], from: from[i], to: to[i], before: changeover };
    else run = { person: person[i], from: from[i], to: to[i], before: run };
  }
  return { changeover, run };
}

/** The solution, ready to be changed. It costs a sort of the operations. */
export function scheduleOf(problem: CompiledProblem, solution: Solution): Schedule {
  const schedule = new Schedule(problem, solution);
  const waits = new Waits(problem, (op) => solution.end[op]);
  const holds = solution.start.map((start, op) => {
    const hasPieces = solution.firstPiece[op + 1] > solution.firstPiece[op];
    return Math.min(problem.isRunning[op] ? 0 : start, hasPieces ? solution.from[solution.firstPiece[op]] : start);
  });
  for (const op of orderBy(holds)) {
    const mode = solution.mode[op];
    const start = solution.start[op];
    const end = solution.end[op];
    const hold = holds[op];
    const machine = end > start ? solution.machine[op] : NO_MACHINE;
    const needsNoSetup = machine === NO_MACHINE || problem.isRunning[op];
    const setup = needsNoSetup ? 0 : schedule.setupAt(machine, schedule.machines[machine].count, op);
    const isFree = (unit: number): boolean => schedule.units[unit].firstAfter(hold) === schedule.units[unit].count;
    const pools = machine === NO_MACHINE ? undefined : problem.held[op];
    const units = pools?.map((pool) => pool.find(isFree) ?? pool[0]) ?? NO_UNITS;
    const { changeover, run } = workOf(solution, op);
    const nextReady = waits.after(op, end);
    const blocker = solution.blocker[op];
    schedule.set(op, {
      mode,
      machine,
      hold,
      start,
      end,
      nextReady,
      setup,
      changeover,
      run,
      units,
      blocker,
      wish: NO_WISH,
    });
  }
  schedule.keep();
  return schedule;
}

/** A solution with its score. */
export interface Scored {
  solution: Solution;
  score: Score;
}
