// Builds a schedule from nothing, by putting each operation into its earliest gap.
import { lockStrainOf } from '../objective.ts';
import { type CompiledProblem, NOBODY } from '../problem/problem.ts';
import { beginnersOf } from '../problem/running.ts';
import { LAST } from './finder.ts';
import { firstPieceOf, NO_WISH, type Pin, type Placement, type Wish } from './placement.ts';
import { Repair } from './repair.ts';
import type { Posts } from './roster.ts';
import { Schedule } from './schedule.ts';
import { type Scored, scoredOf, type Solution } from './solution.ts';

/** What is chosen of a plan, but for the order. */
export interface Choices extends Posts {
  /** By operation. */
  mode: Int32Array;
  wishes: (Wish | undefined)[];
}

/** All that is chosen of a plan. Its times follow. */
export interface Sketch extends Choices {
  /** The operations, each after those that it waits for. */
  order: Iterable<number>;
}

export function noChoices({ operationCount }: CompiledProblem, { allocation, stations }: Posts): Choices {
  return { allocation, stations, mode: new Int32Array(operationCount).fill(BEST_MODE), wishes: [] };
}

/** The solution's modes, and who begins its running steps. */
export function choicesOf(problem: CompiledProblem, solution: Solution): Choices {
  const wishes: Choices['wishes'] = [];
  for (const { op } of problem.running) {
    const hasPerson = solution.firstPiece[op + 1] > solution.firstPiece[op];
    if (hasPerson) wishes[op] = wishFor(NOBODY, solution.person[solution.firstPiece[op]]);
  }
  return { allocation: solution.allocation, stations: solution.stations, mode: solution.mode.slice(), wishes };
}

/** A wish for who begins the changeover and the run. */
export function wishFor(setter: number, runner: number, notBefore = 0): Wish {
  const pinsOf = (person: number): Pin[] => (person === NOBODY ? [] : [{ person, from: 0 }]);
  return { notBefore, setters: pinsOf(setter), runners: pinsOf(runner) };
}

/** In place of a mode: the one that ends it soonest, with its changeover counted twice. */
export const BEST_MODE = -1;

/** A lock comes before all else. */
export function bestPlacement(
  { finder, schedule }: Repair,
  op: number,
  wish = NO_WISH,
  rank = LAST,
): Placement | undefined {
  const { problem } = schedule;
  let best: Placement | undefined;
  let least = Infinity;
  for (let mode = 0; mode < problem.modes[op].length; mode++) {
    const placement = finder.find(op, mode, wish, rank);
    const cost = placement ? lockStrainOf(problem, op, placement) + placement.end + placement.setup : Infinity;
    if (cost >= least) continue;
    best = placement;
    least = cost;
  }
  return best;
}

/** In the wanted mode or, if that can never be done, in the best. Returns whether there is one. */
export function placeAnyhow(repair: Repair, op: number, mode: number, wish = NO_WISH): boolean {
  const wanted = mode === BEST_MODE ? undefined : repair.finder.find(op, mode, wish);
  const placement = wanted ?? bestPlacement(repair, op, wish);
  if (placement) repair.insert(op, placement);
  return placement !== undefined;
}

/**
 * Starts a schedule with the running steps, or returns one that cannot be placed. Those that go on at once come first, and of
 * those the one whose person stays longest. So nobody takes up a second step who is needed on their own.
 */
export function beginSchedule(problem: CompiledProblem, sketch: Choices): Repair | number {
  const repair = new Repair(new Schedule(problem, sketch));
  const find = (op: number): Placement | undefined =>
    repair.finder.find(op, sketch.mode[op], sketch.wishes[op] ?? NO_WISH);
  const steps = problem.running.map(({ op }) => {
    const run = find(op)?.run;
    const first = run && firstPieceOf(run);
    const beginners = first ? beginnersOf(problem, op, problem.modes[op][sketch.mode[op]]) : [];
    const isAtOnce = beginners.some(({ person, beginsBefore }) => person === first?.person && beginsBefore < Infinity);
    return { op, stay: isAtOnce && first ? first.to : 0 };
  });
  for (const { op } of steps.sort((a, b) => b.stay - a.stay)) {
    const placement = find(op);
    if (!placement) return op;
    repair.insert(op, placement);
  }
  return repair;
}

/** Undefined if some operation can never be done. */
export function build(problem: CompiledProblem, sketch: Sketch): Repair | undefined {
  const repair = beginSchedule(problem, sketch);
  if (typeof repair === 'number') return undefined;
  for (const op of sketch.order) {
    if (!problem.isRunning[op] && !placeAnyhow(repair, op, sketch.mode[op], sketch.wishes[op])) return undefined;
  }
  repair.keep();
  return repair;
}

export function scoredOn(problem: CompiledProblem, sketch: Sketch): Scored | undefined {
  const repair = build(problem, sketch);
  return repair && scoredOf(repair.schedule);
}

/** The operations by these times, but each after those that it waits for. */
export function orderByTime(problem: CompiledProblem, times: ArrayLike<number>): number[] {
  const { arcsIn, firstOperation } = problem;
  const key = Float64Array.from(times);
  const order: number[] = [];
  for (const job of problem.jobOrder) {
    for (let op = firstOperation[job]; op < firstOperation[job + 1]; op++) {
      for (let arc = arcsIn.start[op]; arc < arcsIn.start[op + 1]; arc++) {
        key[op] = Math.max(key[op], key[arcsIn.items[arc]]);
      }
      order.push(op);
    }
  }
  return order.sort((a, b) => key[a] - key[b]);
}
