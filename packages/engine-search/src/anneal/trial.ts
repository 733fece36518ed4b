// A solution that is being changed. A change is judged from the saved state just before the first operation that it touches,
// and the judging stops as soon as the change is known to be worse than would be accepted.
import { Board, copySolution, Crews, type Floor, isLast, Placed, type Solution } from '@shopcrew/engine-core';
import { sureDeadlinesOf } from '../dispatch/deadlines.ts';
import { ANNEAL } from '../tuning.ts';
import type { Energy } from './energy.ts';
import { Sequence } from './sequence.ts';

type Choices = Solution['way'] | Solution['notBefore'];

export class Trial {
  readonly floor: Floor;
  readonly solution: Solution;
  readonly board: Board;
  /** The times of the solution as it was last kept. */
  readonly kept: Placed;
  readonly sequence: Sequence;
  readonly deadline: Float64Array;
  energy = Infinity;
  /** The operations that have been placed, in all. */
  work = 0;
  readonly #energy: Energy;
  /** By position, with one more entry: the jobs' penalties and the other charges up to there, as kept and as tried. */
  readonly #penalty: Float64Array;
  readonly #charge: Float64Array;
  readonly #triedPenalty: Float64Array;
  readonly #triedCharge: Float64Array;
  readonly #changes: { choices: Choices; op: number; old: number }[] = [];
  #old: { allocation: Int32Array; crews: Crews } | undefined;
  /** The first and last positions that the change touches. */
  #first = 0;
  #last = 0;

  constructor(floor: Floor, from: Solution, energy: Energy) {
    const count = floor.operationCount;
    this.floor = floor;
    this.solution = copySolution(from);
    this.board = new Board(floor, from.allocation);
    this.kept = new Placed(count);
    this.sequence = new Sequence(floor, this.solution.order, this.kept);
    this.deadline = sureDeadlinesOf(floor);
    this.#energy = energy;
    this.#penalty = new Float64Array(count + 1);
    this.#charge = new Float64Array(count + 1);
    this.#triedPenalty = new Float64Array(count + 1);
    this.#triedCharge = new Float64Array(count + 1);
    this.#last = count;
    const first = this.judge(Infinity);
    if (first === Infinity) throw new Error('The plan to anneal does not have its score');
    this.keep(first);
    this.sequence.noteTimes();
  }

  /** Changes one of the operation's choices. */
  set(choices: Choices, op: number, value: number): void {
    this.#changes.push({ choices, op, old: choices[op] });
    choices[op] = value;
    this.#first = Math.min(this.#first, this.sequence.position[op]);
    this.#last = Math.max(this.#last, this.sequence.position[op]);
  }

  /** An operation whose way then has nobody takes another. */
  reallocate(allocation: Int32Array): void {
    const { floor, solution, board } = this;
    this.#old = { allocation: solution.allocation, crews: board.crews };
    solution.allocation = allocation;
    board.crews = new Crews(floor, allocation);
    floor.ways.forEach((ways, op) => {
      if (board.crews.canDo(op, ways[solution.way[op]])) return;
      this.set(
        solution.way,
        op,
        Math.max(
          0,
          ways.findIndex((way) => board.crews.canDo(op, way)),
        ),
      );
    });
    this.#first = 0;
    this.#last = floor.operationCount;
  }

  /** The energy with the changes, or Infinity if it is above `limit`. */
  judge(limit: number): number {
    const { floor, board, solution, sequence, kept, deadline } = this;
    const { placed } = board;
    const count = floor.operationCount;
    const first = Math.min(this.#first, sequence.first);
    const last = Math.max(this.#last, sequence.last);
    this.#first = first;
    if (first >= count) return Infinity;
    this.#goTo(first);
    const energy = this.#energy;
    const mostPenalty = energy.mostPenalty(limit - this.#charge[first]);
    const mostLateness = energy.mostLateness(limit);
    const mostDrift =
      limit === Infinity || count - last < ANNEAL.drift.leastLeft ? Infinity : ANNEAL.drift.most * floor.meanDuration;
    let penalty = this.#penalty[first];
    let charge = this.#charge[first];
    let drift = 0;
    for (let at = first; at < count; at++) {
      const op = solution.order[at];
      this.work++;
      if (!board.place(op, solution) || placed.onward[op] - deadline[op] > mostLateness) return Infinity;
      charge += energy.chargeFor(placed.changeover[op], placed.firstPiece[at + 1] - placed.firstPiece[at]);
      if (isLast(floor, op)) penalty += energy.penaltyOf(floor.job[op], placed.onward[op]);
      // A change that has held up the operations behind it for long is all but sure to be worse.
      drift += (placed.onward[op] - kept.onward[op] - drift) / ANNEAL.drift.span;
      if (penalty > mostPenalty || (drift > mostDrift && at > last + ANNEAL.drift.span)) return Infinity;
      this.#triedPenalty[at + 1] = penalty;
      this.#triedCharge[at + 1] = charge;
    }
    const total = energy.of(penalty) + charge;
    return total <= limit ? total : Infinity;
  }

  /** Call after `judge` has returned this energy. */
  keep(energy: number): void {
    const { board, solution, kept } = this;
    for (let at = this.#first; at < board.depth; at++) {
      kept.copyFrom(board.placed, at, solution.order[at]);
      this.#penalty[at + 1] = this.#triedPenalty[at + 1];
      this.#charge[at + 1] = this.#triedCharge[at + 1];
    }
    this.energy = energy;
    this.sequence.keep();
    this.#forget();
  }

  takeBack(): void {
    this.board.undoTo(this.#first);
    for (const { choices, op, old } of this.#changes.reverse()) choices[op] = old;
    if (this.#old) {
      this.solution.allocation = this.#old.allocation;
      this.board.crews = this.#old.crews;
    }
    this.sequence.takeBack();
    this.#forget();
  }

  #forget(): void {
    this.#changes.length = 0;
    this.#old = undefined;
    this.#first = this.floor.operationCount;
    this.#last = -1;
  }

  /** Makes the board hold just the kept operations before that position, none of which the change touches. */
  #goTo(depth: number): void {
    const { board } = this;
    board.undoTo(depth);
    this.work += (depth - board.depth) * ANNEAL.replaceEffort;
    while (board.depth < depth) board.replace(this.solution.order[board.depth], this.solution, this.kept);
  }
}
