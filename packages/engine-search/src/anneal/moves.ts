// The changes that the annealing tries. Most start from what a late job really waited for.
import {
  beginnersOf,
  type CompiledProblem,
  lastOf,
  type Mode,
  NO_FAMILY,
  NO_MACHINE,
  NOBODY,
  NOTHING,
} from '@shopcrew/engine-core';
import type { Random } from '@shopcrew/primitives';
import type { Reallocator } from '../dispatch/reallocate.ts';
import { MOVES } from '../tuning.ts';
import type { Energy } from './energy.ts';
import type { Trial } from './trial.ts';

export type Move = keyof typeof MOVES.weights;

export class Moves {
  readonly #trial: Trial;
  readonly #problem: CompiledProblem;
  readonly #energy: Energy;
  readonly #people: Reallocator;
  readonly #random: Random;
  readonly #kinds: Move[];
  readonly #weights: number[];
  /** The operations that one late job waited for, from its last backward. */
  #chain: number[] = [];

  constructor(trial: Trial, energy: Energy, people: Reallocator, random: Random) {
    const { problem } = trial;
    const isSmall = problem.operationCount <= MOVES.small;
    const applies: Partial<Record<Move, boolean>> = {
      family: problem.machines.some(({ changeovers }) => !changeovers.isFree),
      machine: problem.modes.some(({ length }) => length > 1),
      exchange: problem.modes.some(({ length }) => length > 1),
      allocation: people.hasChoice,
      running: problem.running.length > 0,
    };
    this.#trial = trial;
    this.#problem = problem;
    this.#energy = energy;
    this.#people = people;
    this.#random = random;
    this.#kinds = (Object.keys(MOVES.weights) as Move[]).filter((kind) => applies[kind] ?? true);
    this.#weights = this.#kinds.map((kind) => MOVES.weights[kind][Number(isSmall)]);
  }

  /** Follows another late job, drawn by its penalty. */
  refocus(): void {
    const problem = this.#problem;
    const { kept } = this.#trial;
    const penalties = problem.jobOrder.map((job) => this.#energy.penaltyOf(job, kept.nextReady[lastOf(problem, job)]));
    const job = problem.jobOrder[Math.max(0, this.#random.weighted(penalties))];
    this.#chain = [];
    for (let op = lastOf(problem, job); op !== NOTHING; op = kept.blocker[op]) this.#chain.push(op);
  }

  /** Makes one change to the trial. It may be none. */
  make(): void {
    const random = this.#random;
    const op =
      random.fraction() < MOVES.critical ? this.#pick(this.#chain) : random.below(this.#problem.operationCount);
    const kind = this.#kinds[random.weighted(this.#weights)];
    if (kind === 'allocation') this.#reallocate();
    else if (kind === 'running') this.#changeRunning();
    else if (!this.#problem.isRunning[op] || kind === 'hold') this[kind](op);
  }

  /** Goes before what it waited for. */
  overtake(op: number): void {
    const { kept, sequence } = this.#trial;
    let other = kept.blocker[op];
    while (other !== NOTHING && kept.blocker[other] !== NOTHING && this.#random.fraction() < MOVES.further) {
      other = kept.blocker[other];
    }
    if (other === NOTHING || this.#problem.job[other] === this.#problem.job[op]) this.shift(op);
    else if (this.#random.fraction() < 0.5) sequence.moveBeside(op, other, -1);
    else sequence.moveBeside(other, op, 1);
  }

  shift(op: number): void {
    const { kept, sequence } = this.#trial;
    sequence.moveToTime(op, kept.start[op] + this.#offset());
  }

  /** Takes another machine, or another option. */
  machine(op: number): void {
    const { solution, schedule } = this.#trial;
    const modes = this.#problem.modes[op];
    const mode = this.#random.below(modes.length);
    if (mode === solution.mode[op] || !schedule.eligible.canDo(op, modes[mode])) {
      this.shift(op);
      return;
    }
    this.#trial.set(solution.mode, op, mode);
    if (this.#random.fraction() < 0.5) this.shift(op);
  }

  /** Changes places with an operation nearby that it could share a machine with. */
  exchange(op: number): void {
    const other = this.#nearby(
      op,
      (each) => this.#machineOf(each) !== this.#machineOf(op) && this.#modeOn(op, this.#machineOf(each)) >= 0,
    );
    if (other === undefined) return;
    const { solution } = this.#trial;
    const theirs = this.#modeOn(other, this.#machineOf(op));
    this.#trial.set(solution.mode, op, this.#modeOn(op, this.#machineOf(other)));
    if (theirs >= 0) this.#trial.set(solution.mode, other, theirs);
  }

  /** Joins a run of its family. */
  family(op: number): void {
    const { family } = this.#problem;
    const other =
      family[op] === NO_FAMILY
        ? undefined
        : this.#nearby(op, (each) => family[each] === family[op] && this.#modeOn(op, this.#machineOf(each)) >= 0);
    if (other === undefined) return;
    this.#trial.set(this.#trial.solution.mode, op, this.#modeOn(op, this.#machineOf(other)));
    this.#trial.sequence.moveBeside(op, other, this.#random.fraction() < 0.5 ? -1 : 1);
  }

  /** Names who is to do a part of it, or leaves that open again. */
  person(op: number): void {
    const { solution, schedule } = this.#trial;
    const mode = this.#modeOf(op);
    if (mode.machine === NO_MACHINE) return;
    const choices = this.#pick([solution.runner, solution.runner, solution.setter, solution.relief]);
    const operators = schedule.eligible.of(mode);
    const person =
      choices[op] !== NOBODY && this.#random.fraction() < 0.5
        ? NOBODY
        : (operators.at(this.#random.below(operators.length))?.person ?? NOBODY);
    if (person !== choices[op] && (operators.length > 1 || person === NOBODY)) this.#trial.set(choices, op, person);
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
    const problem = this.#problem;
    const { solution } = this.#trial;
    const { op } = this.#pick(problem.running);
    const mode = this.#modeOf(op);
    if (mode.machine === NO_MACHINE) return;
    // Each running step keeps the others' people free, so all are placed again.
    this.#trial.set(solution.mode, problem.running[0].op, solution.mode[problem.running[0].op]);
    if (this.#random.fraction() < 0.5) {
      this.#trial.set(solution.mode, op, this.#random.below(problem.modes[op].length));
      return;
    }
    const operators = beginnersOf(problem, op, mode);
    if (operators.length === 0 || solution.runner[op] === NOBODY) return;
    const { person } = this.#pick(operators);
    const other = problem.running.find((each) => solution.runner[each.op] === person);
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
      this.#problem.meanDuration * MOVES.offset.least * (MOVES.offset.most / MOVES.offset.least) ** random.fraction();
    return random.fraction() < 0.5 ? -length : length;
  }

  #modeOf(op: number): Mode {
    return this.#problem.modes[op][this.#trial.solution.mode[op]];
  }

  #machineOf(op: number): number {
    return this.#modeOf(op).machine;
  }

  /** One of the operation's modes on that machine, or -1. */
  #modeOn(op: number, machine: number): number {
    const modes = this.#problem.modes[op];
    const first = modes.length > 1 ? this.#random.below(modes.length) : 0;
    for (let i = 0; i < modes.length && machine !== NO_MACHINE; i++) {
      const mode = (first + i) % modes.length;
      if (modes[mode].machine === machine) return mode;
    }
    return -1;
  }

  /** One of the nearest operations in the order that pass the test, on one side. */
  #nearby(op: number, test: (other: number) => boolean): number | undefined {
    const problem = this.#problem;
    const { order, position } = this.#trial.sequence;
    const step = this.#random.fraction() < 0.5 ? -1 : 1;
    for (
      let at = position[op] + step, tries = 0;
      at >= 0 && at < order.length && tries < MOVES.reach;
      at += step, tries++
    ) {
      const other = order[at];
      if (
        problem.job[other] !== problem.job[op] &&
        !problem.isRunning[other] &&
        test(other) &&
        this.#random.fraction() > MOVES.further
      ) {
        return other;
      }
    }
    return undefined;
  }
}
