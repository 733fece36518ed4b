// The changes that the annealing tries. Each only asks the repair for something; the repair finds the times and the people.
import {
  beginnersOf,
  type Booking,
  type CompiledProblem,
  firstPieceOf,
  FIXED,
  lastOf,
  NO_FAMILY,
  NO_MACHINE,
  NO_WISH,
  NOTHING,
  piecesOf,
  Repair,
  Schedule,
} from '@shopcrew/engine-core';
import { Random, range } from '@shopcrew/primitives';
import { MOVES, TINY } from '../tuning.ts';
import { bringHelp, spareChange } from './station-moves.ts';

export type Move = keyof typeof MOVES.weights;

/** Less than any difference between two starts. */
const HAIR = 0.25;

export class Moves {
  readonly #repair: Repair;
  readonly #schedule: Schedule;
  readonly #problem: CompiledProblem;
  readonly #random: Random;
  /** Each as often as its weight. */
  readonly #kinds: Move[];

  constructor(repair: Repair, random: Random) {
    const { problem, roster } = repair.schedule;
    const isTiny = problem.operationCount <= TINY;
    const hasModes = problem.modes.some(({ length }) => length > 1);
    const applies: Partial<Record<Move, boolean>> = {
      family: problem.machines.some(({ changeovers }) => !changeovers.isFree),
      mode: hasModes,
      exchange: hasModes,
      help: roster.hasStations,
      stay: roster.hasStations,
    };
    this.#repair = repair;
    this.#schedule = repair.schedule;
    this.#problem = problem;
    this.#random = random;
    this.#kinds = (Object.keys(MOVES.weights) as Move[])
      .filter((kind) => applies[kind] ?? true)
      .flatMap((kind) => range(MOVES.weights[kind][Number(isTiny)]).map(() => kind));
  }

  /** Asks for one change. It may be none. */
  make(op: number): void {
    this[this.#pick(this.#kinds)](op);
  }

  /** Goes before what it waited for. */
  overtake(op: number): void {
    const schedule = this.#schedule;
    const { job } = this.#problem;
    let other = schedule.at(op).blocker;
    while (other !== NOTHING && schedule.at(other).blocker !== NOTHING && this.#chance(MOVES.further)) {
      other = schedule.at(other).blocker;
    }
    if (other === NOTHING || job[other] === job[op]) this.shift(op);
    else if (this.#repair.rankOf(op) === FIXED) this.#repair.move(op, FIXED - 1);
    else if (this.#chance(0.5)) this.#moveTo(op, schedule.at(other).start - HAIR);
    else {
      this.#repair.pull(op);
      this.#moveTo(other, schedule.at(op).start + HAIR);
    }
  }

  shift(op: number): void {
    this.#moveTo(op, this.#schedule.at(op).start + this.#offset());
  }

  /** Goes first as soon as it is ready, or sooner still. */
  hurry(op: number): void {
    const { start } = this.#schedule.at(op);
    const ready = this.#schedule.readyAt(op);
    const sooner = this.#chance(0.5) ? Math.abs(this.#offset()) : 0;
    this.#moveTo(op, Math.min(start, ready + this.#random.fraction() ** 2 * (start - ready)) - sooner - HAIR);
  }

  /** Of the operations that run while it waits for its machine, one whose job has time to spare goes behind it. */
  defer(op: number): void {
    const schedule = this.#schedule;
    const { machine, hold } = schedule.at(op);
    if (machine === NO_MACHINE) return;
    const { job, due, weight, machinesOf, machines } = this.#problem;
    const line = schedule.machines[this.#chance(0.5) ? machine : this.#pick(machinesOf[machines[machine].group])];
    const first = line.firstAfter(schedule.readyAt(op));
    const count = line.firstAfter(hold) - first;
    const slackOf = (each: number): number =>
      weight[job[each]] === 0 ? Infinity : due[job[each]] - schedule.at(lastOf(this.#problem, job[each])).nextReady;
    if (count <= 0) return;
    let other = line.op[first + this.#random.below(count)];
    for (let tries = 0; tries < MOVES.deferTries; tries++) {
      const rival = line.op[first + this.#random.below(count)];
      if (slackOf(rival) > slackOf(other)) other = rival;
    }
    this.#repair.pull(op);
    this.#moveTo(other, schedule.at(op).start + HAIR + (this.#chance(0.5) ? Math.abs(this.#offset()) : 0));
  }

  /** Takes another machine, or another option. */
  mode(op: number): void {
    const modes = this.#problem.modes[op];
    const mode = this.#random.below(modes.length);
    const { start, mode: own } = this.#schedule.at(op);
    if (mode === own || !this.#schedule.roster.canDo(op, modes[mode])) this.shift(op);
    else this.#moveTo(op, this.#chance(0.5) ? start : start + this.#offset(), mode);
  }

  /** Changes places with an operation on another of its machines. */
  exchange(op: number): void {
    const placed = this.#schedule.at(op);
    const mode = this.#random.below(this.#problem.modes[op].length);
    const { machine } = this.#problem.modes[op][mode];
    const other = machine === placed.machine ? undefined : this.#near(op, machine, () => true);
    if (other === undefined) return;
    const { start } = this.#schedule.at(other);
    const theirs = this.#problem.modes[other].findIndex((each) => each.machine === placed.machine);
    const swapsTimes = this.#chance(0.5);
    if (theirs >= 0) this.#moveTo(other, swapsTimes ? placed.start : start, theirs);
    this.#moveTo(op, swapsTimes ? start - HAIR : placed.start, mode);
  }

  /** Joins a run of its family. */
  family(op: number): void {
    const { family, modes } = this.#problem;
    const mode = this.#random.below(modes[op].length);
    const isKin = (each: number): boolean => family[each] === family[op];
    const other = family[op] === NO_FAMILY ? undefined : this.#near(op, modes[op][mode].machine, isKin);
    if (other !== undefined) {
      this.#moveTo(op, this.#schedule.at(other).start + (this.#chance(0.5) ? -HAIR : HAIR), mode);
    }
  }

  /** Names who is to do a part of it, or leaves that open again. */
  person(op: number): void {
    const { mode, machine, wish, changeover, run } = this.#schedule.at(op);
    if (machine === NO_MACHINE) return;
    const problem = this.#problem;
    const own = problem.modes[op][mode];
    const part = changeover && (!run || this.#chance(0.3)) ? 'setters' : 'runners';
    const pieces = piecesOf(part === 'setters' ? changeover : run).map(({ person }) => ({ person, from: 0 }));
    const at = this.#random.below(pieces.length);
    const operators =
      problem.isRunning[op] && at === 0 ? beginnersOf(problem, op, own) : this.#schedule.roster.operatorsOf(own);
    if (operators.length === 0) return;
    const { person } = this.#pick(operators);
    const pins = person === pieces.at(at)?.person ? [] : [...pieces.slice(0, at), { person, from: 0 }];
    this.#repair.move(op, this.#rankToChange(op), { wish: { ...wish, [part]: pins } });
  }

  /** Holds it back, which may leave its person free for other work or spare a handover; or lets it go again; or changes over sooner. */
  hold(op: number): void {
    const { start, wish, run, changeover } = this.#schedule.at(op);
    if (changeover && this.#chance(0.3)) {
      this.#changeOverSooner(op, firstPieceOf(changeover));
      return;
    }
    let notBefore = start + Math.ceil(Math.abs(this.#offset()) / 2);
    if (wish.notBefore > 0 && this.#chance(0.7)) notBefore = 0;
    else if (run?.before && this.#chance(0.5)) notBefore = run.from;
    this.#repair.move(op, Math.max(start, notBefore), { wish: { ...wish, notBefore } });
  }

  /** Brings someone to its group while it waits or runs. */
  help(op: number): void {
    bringHelp(this.#repair, op, this.#random);
  }

  /** Spares one of its people a change of station. */
  stay(op: number): void {
    spareChange(this.#repair, op, this.#random);
  }

  /** A changeover comes just before its run, unless it is asked for sooner. That may leave its person a gap for other work. */
  #changeOverSooner(op: number, { person, from }: Booking): void {
    const setters = [{ person, from: Math.max(1, from - Math.ceil(Math.abs(this.#offset()) / 2)) }];
    this.#repair.move(op, this.#rankToChange(op), { wish: { ...this.#schedule.at(op).wish, setters } });
  }

  /** A fixed operation may take what another fixed one has. */
  #rankToChange(op: number): number {
    const rank = this.#repair.rankOf(op);
    return rank === FIXED ? rank - 1 : rank;
  }

  /** It takes along what it waits for, or what waits for it, each about its own length apart. */
  #moveTo(op: number, time: number, mode?: number): void {
    const schedule = this.#schedule;
    const repair = this.#repair;
    const isEarlier = time < (schedule.keptAt(op)?.start ?? time);
    const { start: first, items } = isEarlier ? this.#problem.arcsIn : this.#problem.arcsOut;
    const change = mode === undefined ? undefined : { mode, wish: NO_WISH };
    repair.move(op, repair.rankOf(op) <= FIXED ? FIXED - 1 : time, change);
    const waiting = [op];
    for (let i = 0; i < waiting.length && i < MOVES.along; i++) {
      const moved = waiting[i];
      for (let arc = first[moved]; arc < first[moved + 1]; arc++) {
        const other = items[arc];
        const rank = repair.rankOf(moved) + (isEarlier ? -this.#lengthOf(other) : this.#lengthOf(moved));
        const isInTheWay = isEarlier ? repair.rankOf(other) > rank : repair.rankOf(other) < rank;
        if (!isInTheWay || repair.rankOf(other) <= FIXED || repair.rankOf(moved) <= FIXED) continue;
        repair.move(other, rank);
        waiting.push(other);
      }
    }
  }

  #lengthOf(op: number): number {
    const kept = this.#schedule.keptAt(op);
    return kept ? kept.nextReady - kept.start : 0;
  }

  /** One of the nearest operations on the machine that pass the test, on one side of the operation's time. */
  #near(op: number, machine: number, test: (other: number) => boolean): number | undefined {
    if (machine === NO_MACHINE) return undefined;
    const { job } = this.#problem;
    const line = this.#schedule.machines[machine];
    const step = this.#chance(0.5) ? -1 : 1;
    let at = line.firstAfter(this.#schedule.at(op).start);
    for (let tries = 0; at >= 0 && tries < MOVES.reach; tries++, at += step) {
      const other = line.op[at];
      if (at < line.count && job[other] !== job[op] && test(other) && !this.#chance(MOVES.further)) return other;
    }
    return undefined;
  }

  #pick<T>(list: T[]): T {
    return list[this.#random.below(list.length)];
  }

  #chance(share: number): boolean {
    return this.#random.fraction() < share;
  }

  /** Mostly short, and now and then long. */
  #offset(): number {
    const { least, most } = MOVES.offset;
    const length = this.#problem.meanDuration * least * (most / least) ** this.#random.fraction();
    return this.#chance(0.5) ? -length : length;
  }
}
