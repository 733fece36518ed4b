// The allocations that could still beat the best plan (§2.3.2 of the thesis). To reach a lateness, each group needs some
// least number of workers. An allocation below those needs cannot win, and nor can one to which a worker could be
// added, since the fuller one is at least as good. The rest are linked by moves of one worker.
// With running steps that holds only for the bounds, which take nobody to be busy: `PersonWalk` then looks further.
import { type AllocationMatrix, type Allocator, staffingOf } from '@shopcrew/core-model/indexed';
import { type Bounds, placeIdleWorkers } from '@shopcrew/lbsa';
import { type Random, range, sum } from '@shopcrew/primitives';
import type { Seats } from './person-walk.ts';
import { boundsByOwnWorkers, leastStaffing, type PreparedShop } from './prepared-shop.ts';
import { RIVALS } from './tuning.ts';

export class Rivals {
  readonly #prepared: PreparedShop;
  #bounds: Bounds;
  readonly #fixed: number[] | undefined;
  /** By staffing: what has been proved of it beyond the group bounds. */
  #proved = new Map<string, number>();
  #needs: number[];
  #target = Infinity;
  /** Staffings that together cover every one that meets the needs; undefined until asked for. */
  #rivals: number[][] | undefined;

  /** With `fixed`, that staffing is the only one. */
  constructor(prepared: PreparedShop, fixed?: number[]) {
    this.#prepared = prepared;
    this.#bounds = boundsByOwnWorkers(prepared);
    this.#needs = leastStaffing(prepared);
    this.#fixed = fixed;
  }

  get target(): number {
    return this.#target;
  }

  /** From now on, only allocations that might reach `target` count. */
  aimAt(target: number): void {
    const needs = this.#bounds.map((bound, group) => {
      if (!bound) return 0;
      let workers = this.#needs[group];
      while (workers <= bound.machines && this.#areTooFew(group, workers, target)) workers++;
      return workers;
    });
    if (needs.join() !== this.#needs.join()) this.#rivals = undefined;
    this.#needs = needs;
    this.#target = target;
  }

  /** Those that might reach a lower target. They are fewer, and share what is proved. */
  narrowedTo(target: number): Rivals {
    const narrowed = new Rivals(this.#prepared, this.#fixed);
    narrowed.#bounds = this.#bounds;
    narrowed.#proved = this.#proved;
    narrowed.#needs = this.#needs;
    narrowed.#rivals = this.#rivals;
    narrowed.aimAt(target);
    return narrowed;
  }

  /** Where none can win: a lateness past the target, and at most `ceiling`, below which no allocation reaches. */
  boundBeyond(ceiling: number): number {
    const proved = this.#listed().filter((staffing) => this.#meetsNeeds(staffing));
    const least = leastStaffing(this.#prepared);
    const needsHold = (lateness: number): boolean =>
      this.#needs.every((workers, group) => workers <= least[group] || this.#areTooFew(group, workers - 1, lateness));
    let bound = this.#target + 1;
    let most = Math.min(ceiling, ...proved.map((staffing) => this.provedOf(staffing)));
    while (bound < most) {
      const trial = Math.floor((bound + most) / 2);
      if (needsHold(trial)) bound = trial + 1;
      else most = trial;
    }
    return bound;
  }

  canWin(staffing: readonly number[]): boolean {
    return this.#meetsNeeds(staffing) && this.provedOf(staffing) <= this.#target;
  }

  provedOf(staffing: readonly number[]): number {
    return this.#proved.get(staffing.join()) ?? -Infinity;
  }

  prove(staffing: readonly number[], bound: number): void {
    this.#proved.set(staffing.join(), Math.max(bound, this.provedOf(staffing)));
  }

  /** The staffings to bound. The shop's bound is the least of theirs, or past the target if there is none. */
  staffings(): number[][] {
    return this.#listed().filter((staffing) => this.canWin(staffing));
  }

  /** A random allocation that can win, near `staffing` if possible. Undefined if there is no other. */
  near(staffing: readonly number[], random: Random): AllocationMatrix | undefined {
    if (this.#fixed) return undefined;
    const bounds = this.#bounds;
    const start = this.canWin(staffing)
      ? { allocator: this.#allocatorAt(staffing), staffing: [...staffing] }
      : this.#first();
    if (!start) return undefined;
    const { allocator, staffing: next } = start;
    // The receiver is the more pressed of two groups, and the donor the less pressed.
    const draw = (groups: number[], change: number): number => {
      const [a, b] = range(2).map(() => groups[random.below(groups.length)]);
      const pressure = (group: number): number => bounds[group]?.pressure(next[group] + Math.min(0, change)) ?? 0;
      return change * pressure(a) > change * pressure(b) ? a : b;
    };
    for (let tries = 0; tries < RIVALS.walkTries; tries++) {
      const isNew = next.join() !== staffing.join() && this.canWin(next);
      if (isNew && random.fraction() < RIVALS.stopChance) break;
      const [donors, receivers] = this.#ends(next);
      if (donors.length === 0 || receivers.length === 0) break;
      const from = draw(donors, -1);
      const to = draw(receivers, 1);
      if (from === to || !allocator.move(from, to)) continue;
      next[from]--;
      next[to]++;
    }
    return next.join() !== staffing.join() && this.canWin(next) ? allocator.matrix() : undefined;
  }

  /** The numbers of people between which each group lies in any allocation that can win. Undefined if none can. */
  seats(): Seats | undefined {
    if (this.#fixed) return { least: this.#fixed, most: this.#fixed };
    return this.#first() && { least: this.#needs, most: this.#bounds.map((bound) => bound?.machines ?? 0) };
  }

  #areTooFew(group: number, workers: number, lateness: number): boolean {
    const bound = this.#bounds[group];
    if (!bound) return false;
    const isExact = this.#prepared.indexed.operationCount <= RIVALS.mostForFlows;
    return bound.estimate(workers) > lateness + 0.5 || (isExact && !bound.atMost(workers, lateness));
  }

  #listed(): number[][] {
    this.#rivals ??= this.#fixed ? [this.#fixed] : this.#list();
    return this.#rivals;
  }

  #meetsNeeds(staffing: readonly number[]): boolean {
    return staffing.every((workers, group) => workers >= this.#needs[group]);
  }

  /** The groups that could give a worker, and those that could take one. */
  #ends(staffing: readonly number[]): [number[], number[]] {
    const groups = range(staffing.length);
    return [
      groups.filter((g) => staffing[g] > this.#needs[g]),
      groups.filter((g) => staffing[g] < (this.#bounds[g]?.machines ?? 0)),
    ];
  }

  #allocatorAt(staffing: readonly number[]): Allocator {
    const allocator = this.#prepared.method(this.#prepared.workforce);
    allocator.fill(staffing);
    return allocator;
  }

  #first(): { allocator: Allocator; staffing: number[] } | undefined {
    const { workforce, method } = this.#prepared;
    const bounds = this.#bounds;
    const allocator = method(workforce);
    if (
      bounds.some((bound, group) => bound && this.#needs[group] > bound.machines) ||
      !allocator.fill(this.#needs).feasible
    ) {
      return undefined;
    }
    placeIdleWorkers(bounds, allocator, [...this.#needs]);
    return { allocator, staffing: staffingOf(workforce, allocator.matrix()) };
  }

  /** Every rival or, where they are many, one staffing that has at least as many workers in each group as any of them. */
  #list(): number[][] {
    const first = this.#first();
    if (!first) return [];
    const { allocator, staffing: base } = first;
    const found = new Map([[base.join(), base]]);
    const { small, large, largeFrom } = RIVALS.mostListed;
    const most = this.#prepared.indexed.operationCount < largeFrom ? small : large;
    let tried = 0;
    for (const staffing of found.values()) {
      allocator.fill(staffing);
      const [donors, receivers] = this.#ends(staffing);
      for (const from of donors) {
        for (const to of receivers) {
          if (found.size > most || ++tried > RIVALS.mostMovesTried) return [this.#envelope(base)];
          if (from === to || !allocator.move(from, to)) continue;
          const next = staffing.with(from, staffing[from] - 1).with(to, staffing[to] + 1);
          found.set(next.join(), next);
          allocator.move(to, from);
        }
      }
    }
    return [...found.values()];
  }

  /** Each group with all the workers that it can get while the others have just their needs. */
  #envelope(base: readonly number[]): number[] {
    const bounds = this.#bounds;
    const allocator = this.#allocatorAt(this.#needs);
    const spare = sum(base) - sum(this.#needs);
    return this.#needs.map((workers, group) => {
      const most = Math.min(bounds[group]?.machines ?? 0, workers + spare);
      if (workers === most || bounds.length * spare > RIVALS.mostMovesTried) return most;
      allocator.fill(this.#needs);
      while (workers < most && allocator.add(group)) workers++;
      return workers;
    });
  }
}
