// The changes that the annealing tries. Most start from what a late job really waited for.
import {
  beginnersOf,
  type Floor,
  lastOf,
  NO_FAMILY,
  NO_MACHINE,
  NOBODY,
  NOTHING,
  type Way,
} from '@shopcrew/engine-core';
import type { Random } from '@shopcrew/primitives';
import type { Reallocator } from '../dispatch/reallocate.ts';
import { MOVES } from '../tuning.ts';
import type { Energy } from './energy.ts';
import type { Trial } from './trial.ts';

export type Move = keyof typeof MOVES.weights;

export class Moves {
  readonly #trial: Trial;
  readonly #floor: Floor;
  readonly #energy: Energy;
  readonly #people: Reallocator;
  readonly #random: Random;
  readonly #kinds: Move[];
  readonly #weights: number[];
  /** The operations that one late job waited for, from its last backward. */
  #chain: number[] = [];

  constructor(trial: Trial, energy: Energy, people: Reallocator, random: Random) {
    const { floor } = trial;
    const isSmall = floor.operationCount <= MOVES.small;
    const applies: Partial<Record<Move, boolean>> = {
      family: floor.machines.some(({ changeovers }) => !changeovers.isFree),
      machine: floor.ways.some(({ length }) => length > 1),
      exchange: floor.ways.some(({ length }) => length > 1),
      allocation: people.hasChoice,
      running: floor.running.length > 0,
    };
    this.#trial = trial;
    this.#floor = floor;
    this.#energy = energy;
    this.#people = people;
    this.#random = random;
    this.#kinds = (Object.keys(MOVES.weights) as Move[]).filter((kind) => applies[kind] ?? true);
    this.#weights = this.#kinds.map((kind) => MOVES.weights[kind][Number(isSmall)]);
  }

  /** Follows another late job, drawn by its penalty. */
  refocus(): void {
    const floor = this.#floor;
    const { kept } = this.#trial;
    const penalties = floor.jobOrder.map((job) => this.#energy.penaltyOf(job, kept.onward[lastOf(floor, job)]));
    const job = floor.jobOrder[Math.max(0, this.#random.weighted(penalties))];
    this.#chain = [];
    for (let op = lastOf(floor, job); op !== NOTHING; op = kept.blocker[op]) this.#chain.push(op);
  }

  /** Makes one change to the trial. It may be none. */
  make(): void {
    const random = this.#random;
    const op = random.fraction() < MOVES.critical ? this.#pick(this.#chain) : random.below(this.#floor.operationCount);
    const kind = this.#kinds[random.weighted(this.#weights)];
    if (kind === 'allocation') this.#reallocate();
    else if (kind === 'running') this.#changeRunning();
    else if (!this.#floor.isRunning[op] || kind === 'hold') this[kind](op);
  }

  /** Goes before what it waited for. */
  overtake(op: number): void {
    const { kept, sequence } = this.#trial;
    let other = kept.blocker[op];
    while (other !== NOTHING && kept.blocker[other] !== NOTHING && this.#random.fraction() < MOVES.further) {
      other = kept.blocker[other];
    }
    if (other === NOTHING || this.#floor.job[other] === this.#floor.job[op]) this.shift(op);
    else if (this.#random.fraction() < 0.5) sequence.moveBeside(op, other, -1);
    else sequence.moveBeside(other, op, 1);
  }

  shift(op: number): void {
    const { kept, sequence } = this.#trial;
    sequence.moveToTime(op, kept.start[op] + this.#offset());
  }

  /** Takes another machine, or another option. */
  machine(op: number): void {
    const { solution, board } = this.#trial;
    const ways = this.#floor.ways[op];
    const way = this.#random.below(ways.length);
    if (way === solution.way[op] || !board.crews.canDo(op, ways[way])) {
      this.shift(op);
      return;
    }
    this.#trial.set(solution.way, op, way);
    if (this.#random.fraction() < 0.5) this.shift(op);
  }

  /** Changes places with an operation nearby that it could share a machine with. */
  exchange(op: number): void {
    const other = this.#nearby(
      op,
      (each) => this.#machineOf(each) !== this.#machineOf(op) && this.#wayOn(op, this.#machineOf(each)) >= 0,
    );
    if (other === undefined) return;
    const { solution } = this.#trial;
    const theirs = this.#wayOn(other, this.#machineOf(op));
    this.#trial.set(solution.way, op, this.#wayOn(op, this.#machineOf(other)));
    if (theirs >= 0) this.#trial.set(solution.way, other, theirs);
  }

  /** Joins a run of its family. */
  family(op: number): void {
    const { family } = this.#floor;
    const other =
      family[op] === NO_FAMILY
        ? undefined
        : this.#nearby(op, (each) => family[each] === family[op] && this.#wayOn(op, this.#machineOf(each)) >= 0);
    if (other === undefined) return;
    this.#trial.set(this.#trial.solution.way, op, this.#wayOn(op, this.#machineOf(other)));
    this.#trial.sequence.moveBeside(op, other, this.#random.fraction() < 0.5 ? -1 : 1);
  }

  /** Names who is to do a part of it, or leaves that open again. */
  person(op: number): void {
    const { solution, board } = this.#trial;
    const way = this.#wayOf(op);
    if (way.machine === NO_MACHINE) return;
    const choices = this.#pick([solution.runner, solution.runner, solution.setter, solution.relief]);
    const crew = board.crews.of(way);
    const person =
      choices[op] !== NOBODY && this.#random.fraction() < 0.5
        ? NOBODY
        : (crew.at(this.#random.below(crew.length))?.person ?? NOBODY);
    if (person !== choices[op] && (crew.length > 1 || person === NOBODY)) this.#trial.set(choices, op, person);
  }

  /** Holds it back, which may leave its person free for other work or spare a handover; or lets it go again. */
  hold(op: number): void {
    const { solution, kept, sequence } = this.#trial;
    const second = kept.firstPiece[sequence.position[op] + 1] - 1;
    const resumes = second >= kept.firstPiece[sequence.position[op]] && kept.from[second] > kept.start[op];
    let time = kept.start[op] + Math.ceil(Math.abs(this.#offset()) / 2);
    if (solution.notBefore[op] > 0 && this.#random.fraction() < 0.7) time = 0;
    else if (resumes && this.#random.fraction() < 0.5) time = kept.from[second];
    this.#trial.set(solution.notBefore, op, time);
  }

  #reallocate(): void {
    const allocation = this.#people.change(this.#trial.solution.allocation, this.#random);
    if (allocation) this.#trial.reallocate(allocation);
  }

  /** Gives a running step another of its machines, or another person. Two may change places. */
  #changeRunning(): void {
    const floor = this.#floor;
    const { solution } = this.#trial;
    const { op } = this.#pick(floor.running);
    const way = this.#wayOf(op);
    if (way.machine === NO_MACHINE) return;
    // Each running step keeps the others' people free, so all are placed again.
    this.#trial.set(solution.way, floor.running[0].op, solution.way[floor.running[0].op]);
    if (this.#random.fraction() < 0.5) {
      this.#trial.set(solution.way, op, this.#random.below(floor.ways[op].length));
      return;
    }
    const hands = beginnersOf(floor, op, way);
    if (hands.length === 0 || solution.runner[op] === NOBODY) return;
    const { person } = this.#pick(hands);
    const other = floor.running.find((each) => solution.runner[each.op] === person);
    if (other && this.#random.below(4) > 0) this.#trial.set(solution.runner, other.op, solution.runner[op]);
    this.#trial.set(solution.runner, op, person);
  }

  #pick<T>(list: T[]): T {
    return list[this.#random.below(list.length)];
  }

  /** Mostly short, and now and then long. */
  #offset(): number {
    const random = this.#random;
    const length =
      this.#floor.meanDuration * MOVES.offset.least * (MOVES.offset.most / MOVES.offset.least) ** random.fraction();
    return random.fraction() < 0.5 ? -length : length;
  }

  #wayOf(op: number): Way {
    return this.#floor.ways[op][this.#trial.solution.way[op]];
  }

  #machineOf(op: number): number {
    return this.#wayOf(op).machine;
  }

  /** One of the operation's ways on that machine, or -1. */
  #wayOn(op: number, machine: number): number {
    const ways = this.#floor.ways[op];
    const first = ways.length > 1 ? this.#random.below(ways.length) : 0;
    for (let i = 0; i < ways.length && machine !== NO_MACHINE; i++) {
      const way = (first + i) % ways.length;
      if (ways[way].machine === machine) return way;
    }
    return -1;
  }

  /** One of the nearest operations in the order that pass the test, on one side. */
  #nearby(op: number, test: (other: number) => boolean): number | undefined {
    const floor = this.#floor;
    const { order, position } = this.#trial.sequence;
    const step = this.#random.fraction() < 0.5 ? -1 : 1;
    for (
      let at = position[op] + step, tries = 0;
      at >= 0 && at < order.length && tries < MOVES.reach;
      at += step, tries++
    ) {
      const other = order[at];
      if (
        floor.job[other] !== floor.job[op] &&
        !floor.isRunning[other] &&
        test(other) &&
        this.#random.fraction() > MOVES.further
      ) {
        return other;
      }
    }
    return undefined;
  }
}
