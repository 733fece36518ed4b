// Decides what to try next, from what has paid on this shop so far, and takes in the results. It reads no clock.
import {
  type Rivals,
  type IndexedPlan,
  namedMachinesFreeAt,
  placementOf,
  relaxationsOf,
  reshuffled,
  type PreparedShop,
} from '@shopcrew/allocation';
import { Random, smallest } from '@shopcrew/primitives';
import { type Approach, leftShift, type Method, staffedShop, tabuIsExact } from '@shopcrew/schedule-search';
import { Bandit } from './bandit.ts';
import { Elite } from './elite.ts';
import type { Task, TaskResult } from './task.ts';

/** What a task starts from: the best plan, a blend of two, a shuffled one, or another allocation. Or it works on the bound. */
type Start = 'refine' | 'relink' | 'restart' | 'reallocate' | 'bound';
type Arm = Method | `${Exclude<Method, 'anneal'>} a period`;

/** A task, and what to do with its result. */
export interface PendingTask {
  task: Task;
  absorb: (result: TaskResult) => void;
}

export interface StrategyInput {
  prepared: PreparedShop;
  allocations: Rivals;
  first: IndexedPlan;
  /** A plan to go on from as well. */
  earlier?: IndexedPlan;
  lowerBound: number;
  /** The times at which the bottleneck starts and ends. */
  moments: number[];
  seed: number;
}

/** In units of work. Tasks start short and grow with the run, to about half a second. */
const EFFORT = { least: 6e4, most: 2.5e6, period: 8e5, proof: 1e7 };
const OPENING: Start[] = ['refine', 'refine', 'bound'];
/** Around this many operations, whole-shop methods give way to periods. */
const LARGE = 1500;

export class Strategy {
  lowerBound: number;
  /** The effort of all tasks so far, and what it was at the last gain. */
  effort = 0;
  effortAtGain = 0;

  readonly #input: StrategyInput;
  readonly #size: number;
  readonly #elite: Elite;
  readonly #random: Random;
  readonly #starts = new Bandit<Start>();
  readonly #methods = new Bandit<Arm>();
  readonly #tabuIsExact: boolean;
  #issued = 0;
  /** By staffing: the effort of the last attempt on its bound. */
  readonly #proofEfforts = new Map<string, number>();

  constructor(input: StrategyInput) {
    const staffed = staffedShop(input.prepared.indexed, input.first.allocation);
    this.#input = input;
    this.#size = input.prepared.indexed.operationCount;
    this.#elite = new Elite(input.first, staffed.meanDuration / 4);
    if (input.earlier) this.#elite.offer(input.earlier);
    this.#random = new Random(input.seed);
    this.#tabuIsExact = tabuIsExact(staffed);
    this.lowerBound = input.lowerBound;
  }

  get best(): IndexedPlan {
    return this.#elite.best;
  }

  /** Whether no other allocation could beat the best plan. */
  allocationIsBest(): boolean {
    const key = this.best.staffing.join();
    if (this.best.schedule.lmax === this.lowerBound) return true;
    return this.#input.prepared.running.length === 0 && this.#rivals().every((staffing) => staffing.join() === key);
  }

  /** The next task, of at most `most` effort. */
  next(most: number): PendingTask {
    const effort = Math.min(most, Math.max(EFFORT.least, 25 * this.#size, Math.min(EFFORT.most, this.effort / 8)));
    const start = OPENING.at(this.#issued++) ?? this.#starts.draw(this.#startPriors(), this.#random);
    // A proof starts afresh each time, so only a larger effort can do more.
    const proofEffort = Math.min(most, Math.max(effort, 80 * this.#size, Math.min(EFFORT.proof, this.effort / 8)));
    const pending =
      (start === 'bound' ? this.#bound(proofEffort) : undefined) ??
      this.#improve(start === 'bound' ? 'refine' : start, effort, most);
    this.effort += pending.task.effort;
    return pending;
  }

  #startPriors(): Record<Start, number> {
    // A population pays only where one task can bring a fresh start up to the best.
    const small = Math.min(1, ((this.#tabuIsExact ? 400 : 250) / this.#size) ** 2);
    return {
      refine: 1.1 - 0.7 * small,
      relink: this.#elite.members.length > 1 ? small * (this.#elite.isFull ? 1 : 0.3) : 0,
      restart: small * (this.#elite.isFull ? 0.15 : 0.7),
      reallocate: this.allocationIsBest() ? 0 : 0.15 + 0.5 * small,
      bound: this.#size <= 150 ? 0.6 : 0.3,
    };
  }

  #methodPriors(start: Start): Record<Arm, number> {
    const large = this.#size ** 2 / (this.#size ** 2 + LARGE ** 2);
    const periods = start === 'refine' && this.#size > 600 ? large : 0;
    const [tabu, general] = this.#tabuIsExact ? [6, 0.15] : [0.3, 1];
    return {
      passes: start === 'refine' ? 0.2 + 0.6 * large : 0.01 + large,
      shake: general * (1 - 0.8 * large),
      tabu: tabu * (1 - 0.9 * large),
      anneal: general * 2 * (1 - large) ** 2,
      quench: general * (1 - 0.9 * large),
      'passes a period': 0.3 * periods,
      'shake a period': 0.4 * periods,
      'tabu a period': 0.3 * tabu * periods,
      'quench a period': 2 * general * periods,
    };
  }

  #approach(arm: Arm): Approach {
    const [method, , onPeriod] = arm.split(' ') as [Method, string?, string?];
    const period = Math.round(this.best.allocation.group.length * 4 + 200 * 5 ** this.#random.fraction());
    return onPeriod ? { method, period, moments: this.#input.moments } : { method };
  }

  #improve(wanted: Start, effort: number, most: number): PendingTask {
    const { allocations, prepared, seed } = this.#input;
    const elite = this.#elite;
    const random = this.#random;
    const parent =
      wanted === 'relink' || (this.#size < LARGE && random.fraction() < 0.3) ? elite.pick(random) : elite.best;
    const matrix =
      wanted === 'reallocate' || !allocations.canWin(parent.staffing)
        ? allocations.near(parent.staffing, random)
        : undefined;
    // With running steps it matters who goes where, and not only how many.
    const reshuffles = wanted === 'reallocate' && prepared.running.length > 0 && (!matrix || random.below(2) === 0);
    const placement = reshuffles
      ? reshuffled(prepared, parent.staffing, random)
      : matrix && placementOf(prepared, matrix);
    const start = placement ? 'reallocate' : wanted === 'relink' || wanted === 'restart' ? wanted : 'refine';
    const arm = this.#issued <= 2 ? 'passes' : this.#methods.draw(this.#methodPriors(start), random);
    const approach = this.#approach(arm);
    const base = { ...parent, ...placement };
    const toward =
      start === 'relink' ? elite.pick(random, parent).schedule : start === 'restart' ? 'anywhere' : undefined;
    // A schedule that was made for another allocation, or shuffled, first gets back in shape.
    const reshapes = start === 'reallocate' || (start === 'restart' && random.below(2) === 0);
    const approaches: Approach[] = reshapes
      ? [{ method: random.below(2) === 0 && this.#size < LARGE ? 'shake' : 'passes' }, approach, approach, approach]
      : [approach];
    return {
      task: {
        kind: 'improve',
        effort: approach.period ? Math.min(most, Math.max(EFFORT.period, 8 * this.#size)) : effort,
        bound: this.lowerBound,
        seed,
        stream: this.#issued,
        allocation: base.allocation,
        from: base.schedule,
        toward,
        approaches: approaches.length > 1 && this.#tabuIsExact ? [approach] : approaches,
      },
      absorb: (result) => {
        if (result.kind !== 'improve') return;
        const { lmax } = result.schedule;
        const isRecord = lmax < elite.best.schedule.lmax;
        const isNew = elite.members.every(({ schedule }) => schedule.lmax !== lmax);
        const rank = elite.offer({ ...base, schedule: result.schedule }, start === 'refine' ? parent : undefined);
        const gained =
          start === 'refine'
            ? lmax < parent.schedule.lmax
            : isNew && rank >= 0 && rank < Math.ceil(elite.members.length / 2);
        const reward = isRecord ? 1 : gained ? 0.4 : 0;
        this.#starts.record(wanted, reward);
        this.#methods.record(arm, reward);
        if (isRecord) this.#gain();
      },
    };
  }

  #rivals(): number[][] {
    this.#input.allocations.aimAt(this.best.schedule.lmax - 1);
    return this.#input.allocations.rivals();
  }

  /** Works on the rival with the weakest bound, since that is the shop's. */
  #bound(effort: number): PendingTask | undefined {
    const { allocations, prepared } = this.#input;
    const boundOf = (staffing: number[]): number => Math.max(this.lowerBound, allocations.provedOf(staffing));
    const free = this.#rivals().filter((staffing) => effort >= 1.6 * (this.#proofEfforts.get(staffing.join()) ?? 0));
    const staffing = free.sort((a, b) => boundOf(a) - boundOf(b)).at(0);
    if (!staffing) return undefined;
    const bound = boundOf(staffing);
    const ceiling = this.best.schedule.lmax;
    this.#proofEfforts.set(staffing.join(), effort);
    return {
      task: {
        kind: 'bound',
        effort,
        bound,
        ceiling,
        relaxations: relaxationsOf(prepared, staffing),
        machineFreeAt: namedMachinesFreeAt(prepared),
      },
      absorb: (result) => {
        if (result.kind !== 'bound') return;
        if (result.bound > bound) this.#proofEfforts.delete(staffing.join());
        allocations.prove(staffing, result.bound);
        this.#starts.record(
          'bound',
          result.bound > bound ? Math.min(1, 0.2 + (result.bound - bound) / (ceiling - bound)) : 0,
        );
        const adopted = result.starts !== undefined && this.#adopt(staffing, result.starts);
        if (adopted || result.bound > bound) this.#gain();
      },
    };
  }

  /** A failed proof may leave a schedule behind. True if it is the best so far. */
  #adopt(staffing: number[], start: Float64Array): boolean {
    const { prepared } = this.#input;
    const { best } = this;
    const allocator = prepared.method(prepared.workforce);
    const placement = allocator.fill(staffing).feasible ? placementOf(prepared, allocator.matrix()) : best;
    const schedule = leftShift(staffedShop(prepared.indexed, placement.allocation), { ...best.schedule, start });
    this.#elite.offer({ ...placement, schedule });
    return schedule.lmax < best.schedule.lmax;
  }

  #gain(): void {
    const { lmax } = this.best.schedule;
    this.effortAtGain = this.effort;
    if (lmax === this.lowerBound) return;
    const proved = smallest(this.#rivals().map((staffing) => this.#input.allocations.provedOf(staffing)));
    this.lowerBound = Math.max(this.lowerBound, Math.min(lmax, proved));
  }
}
