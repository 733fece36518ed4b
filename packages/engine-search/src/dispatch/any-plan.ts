// Looks for any plan at all, where the dispatcher's order leaves a step that can never be done: its people's hours have run
// out, or its machine needs a changeover that nobody can do. Jobs are placed by priority, and one that gets stuck goes to
// the front for the next pass (squeaky wheel optimisation: Joslin and Clements, 1999).
import { Board, type Floor, isLast, scoreOf, type Solution } from '@shopcrew/engine-core';
import { IndexedHeap, type Random } from '@shopcrew/primitives';
import { DISPATCH } from '../tuning.ts';
import type { Dispatched } from './redispatch.ts';

export class AnyPlanSearch {
  readonly #floor: Floor;
  readonly #random: Random;
  /** By operation. The lowest goes first. */
  readonly #priority: Float64Array;
  #front = 0;

  constructor(floor: Floor, random: Random) {
    this.#floor = floor;
    this.#random = random;
    this.#priority = Float64Array.from(floor.job, () => random.fraction());
  }

  /** One pass, for a solution whose allocation and running steps are given. Where it fails, an operation that it could not place. */
  pass(solution: Solution): Dispatched | number {
    const floor = this.#floor;
    const board = new Board(floor, solution.allocation);
    const stuck = this.#placeAll(board, solution);
    if (stuck === undefined) {
      const score = scoreOf(floor, board.placed);
      return { solution, score, rule: DISPATCH.firstRule, delay: floor.wait.slice(), bias: floor.due.map(() => 0) };
    }
    this.#hurry(stuck);
    // Without a change by chance, two jobs could take turns at the front for ever.
    this.#priority[this.#random.below(floor.operationCount)] = this.#front * this.#random.fraction();
    return stuck;
  }

  /** Puts the operation at the front, with all that it waits for. */
  #hurry(op: number): void {
    const { job, after, firstOperation } = this.#floor;
    this.#priority.fill(--this.#front, firstOperation[job[op]], op + 1);
    const parts = new Set(after[job[op]]);
    for (const part of parts) {
      this.#priority.fill(this.#front, firstOperation[part], firstOperation[part + 1]);
      for (const earlier of after[part]) parts.add(earlier);
    }
  }

  #placeAll(board: Board, solution: Solution): number | undefined {
    const floor = this.#floor;
    const ready = new IndexedHeap(floor.operationCount);
    const waitsFor = Int32Array.from(floor.after, ({ length }) => length);
    const offer = (op: number): void => ready.set(op, floor.isRunning[op] ? -Infinity : this.#priority[op]);
    floor.after.forEach(({ length }, job) => length === 0 && offer(floor.firstOperation[job]));
    // Those that could not be placed. Another family on their machine may change that.
    let stuck: number[] = [];
    let depthAtRetry = 0;
    while (ready.size > 0) {
      const op = ready.pop();
      if (this.#place(board, op, solution)) {
        solution.order[board.depth - 1] = op;
        if (!isLast(floor, op)) offer(op + 1);
        else for (const job of floor.before[floor.job[op]]) if (--waitsFor[job] === 0) offer(floor.firstOperation[job]);
      } else if (floor.isRunning[op]) return op;
      else stuck.push(op);
      if (ready.size > 0 || board.depth === depthAtRetry) continue;
      depthAtRetry = board.depth;
      stuck.forEach(offer);
      stuck = [];
    }
    return stuck.at(0);
  }

  #place(board: Board, op: number, solution: Solution): boolean {
    const { ways, isRunning } = this.#floor;
    if (isRunning[op]) return board.place(op, solution);
    const first = this.#random.below(ways[op].length);
    return ways[op].some((_, i) => {
      solution.way[op] = (first + i) % ways[op].length;
      return board.place(op, solution);
    });
  }
}
