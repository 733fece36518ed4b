// A plan while it is being made or changed: a placement for each operation, and a timeline for each resource. It checks nothing.
// Putting an operation in or taking it out costs its bookings, and taking changes back costs what was changed.
import { range } from '@shopcrew/primitives';
import { addCosts, type Costs, moveCharge } from '../objective.ts';
import { type CompiledProblem, NO_MACHINE } from '../problem/problem.ts';
import { NOTHING, type Booking, type Placement } from './placement.ts';
import { type Posts, Roster } from './roster.ts';
import { Timeline } from './timeline.ts';

export class Schedule {
  readonly problem: CompiledProblem;
  readonly roster: Roster;
  readonly machines: Timeline[];
  readonly people: Timeline[];
  readonly units: Timeline[];
  /** By operation. Undefined while it is out. */
  readonly placements: (Placement | undefined)[];
  /** The operations that have changed since the last `keep`. */
  readonly changed: number[] = [];
  /** Of all that is placed. */
  readonly costs: Costs = { missedLocks: 0, lockStrain: 0, displacement: 0, disorder: 0 };
  /** By operation: its placement at the last `keep`, whether it is in `changed`, and the group that it was last put in. */
  readonly #kept: (Placement | undefined)[];
  readonly #isChanged: Uint8Array;
  readonly #group: Int32Array;
  readonly #moveCharge: number;

  constructor(problem: CompiledProblem, posts: Posts) {
    const { operationCount } = problem;
    this.problem = problem;
    this.roster = new Roster(problem, posts);
    this.machines = problem.machines.map(() => new Timeline());
    this.people = problem.people.map(() => new Timeline());
    this.units = range(problem.unitCount).map(() => new Timeline());
    this.placements = new Array<undefined>(operationCount).fill(undefined);
    this.#kept = this.placements.slice();
    this.#isChanged = new Uint8Array(operationCount);
    this.#group = new Int32Array(operationCount);
    this.#moveCharge = this.roster.hasMoves ? moveCharge(problem) : 0;
  }

  /** The operation must be placed. */
  at(op: number): Placement {
    const placement = this.placements[op];
    if (!placement) throw new Error(`Operation ${op} is not placed`);
    return placement;
  }

  keptAt(op: number): Placement | undefined {
    return this.#kept[op];
  }

  /** The operation must be placed on a machine. */
  groupOf(op: number): number {
    return this.#group[op];
  }

  /** When its release and its arcs let the operation start. Infinity while something that it waits for is out. */
  readyAt(op: number): number {
    const { notBefore, arcsIn } = this.problem;
    let ready = notBefore[op];
    for (let arc = arcsIn.start[op]; arc < arcsIn.start[op + 1]; arc++) {
      const earlier = this.placements[arcsIn.items[arc]];
      if (!earlier) return Infinity;
      if (earlier.nextReady > ready) ready = earlier.nextReady;
    }
    return ready;
  }

  /** The changeover that the operation needs at that position of the machine's timeline. */
  setupAt(machine: number, position: number, op: number): number {
    const { family, machines } = this.problem;
    const { changeovers, family: first } = machines[machine];
    return changeovers.time(position > 0 ? family[this.machines[machine].op[position - 1]] : first, family[op]);
  }

  /** Puts the operation in, or takes it out. The new placement's bookings must be free. */
  set(op: number, placement: Placement | undefined): void {
    if (!this.#isChanged[op]) this.changed.push(op);
    this.#isChanged[op] = 1;
    this.#remove(op);
    if (placement) this.#add(op, placement);
  }

  keep(): void {
    for (const op of this.changed) this.#kept[op] = this.placements[op];
    this.roster.keep();
    this.#forget();
  }

  takeBack(): void {
    for (const op of this.changed) this.#remove(op);
    for (const op of this.changed) {
      const kept = this.#kept[op];
      if (kept) this.#add(op, kept);
    }
    this.roster.takeBack();
    this.#forget();
  }

  #forget(): void {
    for (const op of this.changed) this.#isChanged[op] = 0;
    this.changed.length = 0;
  }

  #add(op: number, placement: Placement): void {
    const { machine, hold, end, units } = placement;
    this.placements[op] = placement;
    addCosts(this.costs, this.problem, op, placement, 1);
    if (machine === NO_MACHINE) return;
    this.#group[op] = this.problem.machines[machine].group;
    this.machines[machine].add(hold, end, op);
    for (const unit of units) this.units[unit].add(hold, end, op);
    for (let piece = placement.changeover; piece; piece = piece.before) this.#addPiece(op, piece);
    for (let piece = placement.run; piece; piece = piece.before) this.#addPiece(op, piece);
  }

  #addPiece(op: number, { person, from, to }: Booking): void {
    const at = this.people[person].add(from, to, op);
    if (this.#moveCharge === 0) return;
    this.roster.claim(person, this.#group[op], from, to);
    this.costs.displacement += this.#moveCharge * this.#movesFor(person, at);
  }

  #remove(op: number): void {
    const placement = this.placements[op];
    if (!placement) return;
    const { machine, hold, units } = placement;
    this.placements[op] = undefined;
    addCosts(this.costs, this.problem, op, placement, -1);
    if (machine === NO_MACHINE) return;
    this.machines[machine].removeAt(this.machines[machine].firstAfter(hold));
    for (const unit of units) this.units[unit].removeAt(this.units[unit].firstAfter(hold));
    for (let piece = placement.changeover; piece; piece = piece.before) this.#removePiece(piece);
    for (let piece = placement.run; piece; piece = piece.before) this.#removePiece(piece);
  }

  #removePiece({ person, from }: Booking): void {
    const at = this.people[person].firstAfter(from);
    if (this.#moveCharge > 0) this.costs.displacement -= this.#moveCharge * this.#movesFor(person, at);
    this.people[person].removeAt(at);
  }

  /** How many more times the person changes group for having the booking at that position. */
  #movesFor(person: number, at: number): number {
    const { op, count } = this.people[person];
    const own = this.#group[op[at]];
    const before = at > 0 ? this.#group[op[at - 1]] : undefined;
    const after = at + 1 < count ? this.#group[op[at + 1]] : undefined;
    if (before === undefined || after === undefined) return Number((before ?? after ?? own) !== own);
    return Number(before !== own) + Number(own !== after) - Number(before !== after);
  }
}

/** Of the operations that it waits for, the one that lets it go on last, or `NOTHING`. They must all be placed. */
export function lastArrivalAt(schedule: Schedule, op: number): number {
  const { start, items } = schedule.problem.arcsIn;
  let last = start[op + 1] > start[op] ? items[start[op]] : NOTHING;
  for (let arc = start[op] + 1; arc < start[op + 1]; arc++) {
    if (schedule.at(items[arc]).nextReady > schedule.at(last).nextReady) last = items[arc];
  }
  return last;
}
