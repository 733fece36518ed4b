// The one routine that finds an operation's earliest place in a mode, in a gap too. It changes nothing in the schedule.
// It walks the machine's timeline from the operation's ready time. In each gap it finds people for the changeover, as late as
// does not hold up the run, and then for the run. The gap serves if the work ends in it, if the other resources that it holds are
// free, and if the next operation's changeover can still be done. A gap that is plainly too short costs one comparison.
import {
  attendedOf,
  type CompiledProblem,
  endWithoutMachine,
  type Mode,
  NO_MACHINE,
  NOBODY,
  type Operator,
  unattendedOf,
} from '../problem/problem.ts';
import { beginnersOf } from '../problem/running.ts';
import { Waits } from '../problem/waits.ts';
import { Labour, type Phase, type Precedence } from './labour.ts';
import {
  type Booking,
  firstPieceOf,
  NO_UNITS,
  NO_WISH,
  NOTHING,
  type Placement,
  placementOf,
  type Wish,
} from './placement.ts';
import { lastArrivalAt, Schedule } from './schedule.ts';

/** With this rank, no booking gives way. */
export const LAST = Number.MAX_VALUE;

/** A changeover begins at most so long before its run, or so many times its own length if that is more. */
const CHANGEOVER_AHEAD = { time: 480, lengths: 4 };
/** How often a changeover is put off, if people have time for it long before they have time for its run. */
const MOST_PUT_OFF = 4;

function mostAhead({ time }: Phase): number {
  return Math.max(CHANGEOVER_AHEAD.time, CHANGEOVER_AHEAD.lengths * time);
}

/** Whether the machine would stand changed over for too long. Only time counts in which it and someone for it are there. */
function standsTooLong(work: Phase, from: number, to: number): boolean {
  const isThereLonger = ({ availability }: Pick<Operator, 'availability'>): boolean =>
    availability.after(from, mostAhead(work)) <= to;
  return to - from >= mostAhead(work) && isThereLonger(work.machine) && work.operators.some(isThereLonger);
}

export class Finder {
  /** By operation. One with a lower rank may take the place of one with a higher. */
  readonly rank: Float64Array;
  readonly labour: Labour;
  readonly #schedule: Schedule;
  readonly #problem: CompiledProblem;
  readonly #precedence: Precedence;
  readonly #waits: Waits;
  /** When the units that were last wanted in vain may next be free, and who has them. */
  #unitsFree = 0;
  #unitsBlocker = NOTHING;

  constructor(schedule: Schedule) {
    const { problem } = schedule;
    this.rank = new Float64Array(problem.operationCount);
    this.#schedule = schedule;
    this.#problem = problem;
    this.#precedence = { rank: this.rank, own: LAST };
    this.labour = new Labour(schedule, this.#precedence);
    this.#waits = new Waits(problem, (op) => schedule.at(op).end);
  }

  /**
   * Undefined if it can never be done so. All that it waits for must be placed. The operation's own bookings give way, as do
   * those of a rank above `rank`. `usual` is the person who gets it if nobody else ends it sooner. No gap is tried that ends by `since`.
   */
  find(op: number, position: number, wish: Wish, rank = LAST, usual = NOBODY, since = 0): Placement | undefined {
    const mode = this.#problem.modes[op][position];
    const ready = Math.max(this.#schedule.readyAt(op), wish.notBefore);
    const length = attendedOf(this.#problem, op, mode) + unattendedOf(this.#problem, op, mode);
    if (mode.machine === NO_MACHINE || length === 0) return this.#withoutMachine(op, position, wish, ready);
    const ownRank = this.rank[op];
    this.rank[op] = Infinity;
    this.#precedence.own = rank;
    const placement = this.#onMachine(op, position, wish, ready, usual, since);
    this.rank[op] = ownRank;
    return placement;
  }

  /** The placed operation with a changeover of `setup`, begun no sooner than `free`. Undefined if its run would have to move. */
  refit(op: number, setup: number, free: number): Placement | undefined {
    const placed = this.#schedule.at(op);
    const { rank } = this;
    const precedence = this.#precedence;
    const ranks = { op: rank[op], own: precedence.own };
    rank[op] = Infinity;
    precedence.own = LAST;
    const usual = placed.run ? firstPieceOf(placed.run).person : NOBODY;
    const work = this.#changeoverOf(this.#problem.modes[op][placed.mode], setup, NO_WISH, usual);
    const soonest = placed.units.length > 0 ? Math.max(free, placed.hold) : free;
    const changeover = setup > 0 ? this.#changeOverBy(work, soonest, placed.start) : undefined;
    rank[op] = ranks.op;
    precedence.own = ranks.own;
    if (setup > 0 && !(changeover && changeover.to <= placed.start)) return undefined;
    return placementOf({
      ...placed,
      hold: changeover ? firstPieceOf(changeover).from : placed.start,
      setup,
      changeover,
    });
  }

  #withoutMachine(op: number, mode: number, wish: Wish, start: number): Placement | undefined {
    const problem = this.#problem;
    const end = endWithoutMachine(problem, op, problem.modes[op][mode], start);
    const nextReady = this.#waits.after(op, end);
    if (nextReady === Infinity || end > problem.lastEnd) return undefined;
    return {
      mode,
      machine: NO_MACHINE,
      hold: start,
      start,
      end,
      nextReady,
      setup: 0,
      changeover: undefined,
      run: undefined,
      units: NO_UNITS,
      blocker: lastArrivalAt(this.#schedule, op),
      wish,
    };
  }

  #onMachine(
    op: number,
    position: number,
    wish: Wish,
    ready: number,
    usual: number,
    since: number,
  ): Placement | undefined {
    const problem = this.#problem;
    const mode = problem.modes[op][position];
    const { changeovers, family, fastest } = problem.machines[mode.machine];
    const line = this.#schedule.machines[mode.machine];
    const { from, to, op: ops, count } = line;
    const { rank, own } = this.#precedence;
    const isHeld = problem.isRunning[op] === 1;
    const shortest = (100 * attendedOf(problem, op, mode)) / fastest + unattendedOf(problem, op, mode);
    // What ends by then stays, whatever its rank.
    let next = isHeld ? 0 : line.firstAfter(Math.max(ready, since));
    let previous = next > 0 && ops[next - 1] === op ? next - 2 : next - 1;
    let free = previous < 0 ? 0 : to[previous];
    let blocker = previous < 0 ? NOTHING : ops[previous];
    for (;;) {
      if ((isHeld && free > 0) || free > this.labour.until) return undefined;
      const setup = isHeld
        ? 0
        : changeovers.time(previous < 0 ? family : problem.family[ops[previous]], problem.family[op]);
      const soonestEnd = Math.max(free + (100 * setup) / fastest, ready) + shortest;
      next = previous + 1;
      while (next < count && from[next] < soonestEnd && rank[ops[next]] > own) next++;
      if (next === count || from[next] >= soonestEnd) {
        const placement = this.#inGap(op, position, wish, { ready, free, setup, blocker, usual });
        if (placement === 'units') {
          free = this.#unitsFree;
          blocker = this.#unitsBlocker;
          continue;
        }
        if (!placement) {
          // Behind another family it may need no changeover.
          while (next < count && rank[ops[next]] > own) next++;
          if (next === count || changeovers.isFree) return undefined;
        } else {
          while (next < count && (ops[next] === op || (from[next] < placement.end && rank[ops[next]] > own))) next++;
          if (next === count || (from[next] >= placement.end && this.#mayPrecede(op, placement, ops[next]))) {
            return placement;
          }
          // It waited for people or hours, and would in any gap up to there.
          for (let at = next + 1; setup === 0 && at < count && from[at] <= placement.start; at++) {
            if (rank[ops[at]] <= own) next = at;
          }
        }
      }
      previous = next;
      free = Math.max(free, to[next]);
      blocker = ops[next];
    }
  }

  /** Whether the follower on the machine gives way, or can be changed over from this operation in time. */
  #mayPrecede(op: number, { machine, end }: Placement, follower: number): boolean {
    const { family, machines } = this.#problem;
    if (this.rank[follower] > this.#precedence.own) return true;
    const setup = machines[machine].changeovers.time(family[op], family[follower]);
    return setup === this.#schedule.at(follower).setup || this.refit(follower, setup, end) !== undefined;
  }

  #changeoverOf(mode: Mode, time: number, wish: Wish, usual: number): Phase {
    const operators = this.#schedule.roster.operatorsOf(mode);
    const machine = this.#problem.machines[mode.machine];
    return { machine, time, beginners: operators, operators, pins: wish.setters, usual };
  }

  /** A changeover that ends by `deadline` and begins shortly before, or else the one that ends first. */
  #changeOverBy(work: Phase, free: number, deadline: number): Booking | undefined {
    if (work.pins.length > 0 && work.pins[0].from > 0) return this.labour.find(work, free);
    const soonest = Math.max(free, deadline - mostAhead(work));
    const usual = work.operators.find(({ person }) => person === work.usual) ?? work.operators.at(0);
    for (let ahead = Math.ceil((100 * work.time) / (usual?.speed ?? 100)); ; ahead *= 2) {
      const changeover = this.labour.find(work, Math.max(soonest, deadline - ahead));
      if (deadline - ahead <= soonest || (changeover && changeover.to <= deadline)) {
        // Their hours may run out before the job comes.
        return changeover ?? (soonest > free ? this.labour.find(work, free) : undefined);
      }
    }
  }

  /** The run's pieces. Those whom the operation asks for begin it, if they can. */
  #runOf(op: number, mode: Mode, wish: Wish, soonest: number, usual: number): Booking | undefined {
    const problem = this.#problem;
    const operators = this.#schedule.roster.operatorsOf(mode);
    const machine = problem.machines[mode.machine];
    const time = attendedOf(problem, op, mode);
    const beginners = problem.isRunning[op] ? beginnersOf(problem, op, mode) : operators;
    const work = { machine, time, beginners, operators, pins: wish.runners, usual };
    const team = problem.anchors[op]?.team ?? NOBODY;
    if (team === NOBODY) return this.labour.find(work, soonest);
    const asked = beginners.filter((operator) => operator.team === team);
    const run = this.labour.find({ ...work, beginners: asked }, soonest);
    return run && run.to <= problem.lastEnd ? run : this.labour.find(work, soonest);
  }

  /** With the machine free from `free` on. 'units' if it must wait for something else that it holds. */
  #inGap(op: number, position: number, wish: Wish, gap: Opening, putOff = 0): Placement | 'units' | undefined {
    const problem = this.#problem;
    const { labour } = this;
    const { ready, free, setup, usual } = gap;
    const mode = problem.modes[op][position];
    const { availability } = problem.machines[mode.machine];
    let blocker = free > ready ? gap.blocker : lastArrivalAt(this.#schedule, op);
    let changeover: Booking | undefined;
    if (setup > 0) {
      changeover = this.#changeOverBy(this.#changeoverOf(mode, setup, wish, usual), free, ready);
      if (!changeover) return undefined;
      if (changeover.to > ready) blocker = labour.blocker === NOTHING ? gap.blocker : labour.blocker;
    }
    const soonest = Math.max(ready, changeover ? changeover.to : free);
    let run: Booking | undefined;
    if (attendedOf(problem, op, mode) > 0) {
      run = this.#runOf(op, mode, wish, soonest, changeover ? changeover.person : usual);
      if (!run) return undefined;
      if (labour.blocker !== NOTHING) blocker = labour.blocker;
    }
    const beginning = run && firstPieceOf(run);
    const start = beginning ? beginning.from : availability.from(soonest);
    const end = availability.after(run ? run.to : soonest, unattendedOf(problem, op, mode));
    const nextReady = this.#waits.after(op, end);
    if (nextReady === Infinity || end > problem.lastEnd) return undefined;
    if (changeover && changeover.to < start && start > ready) {
      const work = this.#changeoverOf(mode, setup, wish, beginning ? beginning.person : usual);
      const later = this.#changeOverBy(work, firstPieceOf(changeover).from + 1, start);
      if (later && later.to <= start) changeover = later;
      else if (putOff < MOST_PUT_OFF && standsTooLong(work, changeover.to, start)) {
        const anew = this.#inGap(op, position, wish, { ...gap, ready: start }, putOff + 1);
        if (anew) return anew === 'units' ? anew : placementOf({ ...anew, blocker });
      }
    }
    let hold = changeover ? firstPieceOf(changeover).from : start;
    if (problem.isRunning[op]) hold = 0;
    const units = this.#unitsFor(op, hold, end);
    if (!units) return 'units';
    const { machine } = mode;
    return { mode: position, machine, hold, start, end, nextReady, setup, changeover, run, units, blocker, wish };
  }

  /** One of each pool that the operation holds, for all that time. */
  #unitsFor(op: number, hold: number, end: number): readonly number[] | undefined {
    const pools = this.#problem.held[op];
    if (!pools) return NO_UNITS;
    const units = pools.map((pool) => this.#freeUnit(pool, hold, end));
    return units.includes(NOTHING) ? undefined : units;
  }

  /** One that nothing has, or else one whose bookings give way. */
  #freeUnit(pool: readonly number[], hold: number, end: number): number {
    const { rank, own } = this.#precedence;
    let yielding = NOTHING;
    let soonest = Infinity;
    let blocker = NOTHING;
    for (const unit of pool) {
      const line = this.#schedule.units[unit];
      let at = line.firstAfter(hold);
      let isUsed = false;
      for (; at < line.count && line.from[at] < end && rank[line.op[at]] > own; at++) {
        isUsed ||= rank[line.op[at]] < Infinity;
      }
      if (at === line.count || line.from[at] >= end) {
        if (!isUsed) return unit;
        yielding = unit;
      } else if (line.to[at] < soonest) {
        soonest = line.to[at];
        blocker = line.op[at];
      }
    }
    if (yielding === NOTHING) {
      this.#unitsFree = soonest;
      this.#unitsBlocker = blocker;
    }
    return yielding;
  }
}

/** Where on its machine an operation is tried. */
interface Opening {
  ready: number;
  /** When the machine is free, the changeover that it then needs, and the operation that had it. */
  free: number;
  setup: number;
  blocker: number;
  usual: number;
}
