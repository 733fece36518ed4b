// The Lower Bound Search Algorithm: Algorithms 1 and 3 of Han (2012).
// It moves one worker at a time to a constraining group, one whose bound is the shop's, from a donor whose bound
// *after the loss* is no higher. (The printed algorithms test the donor before the loss, which is a misprint.) The
// shop's bound never rises. Feasible staffings form a polymatroid, so when no donor is left the bound is the least.
// Algorithm 1 is the case in which everyone has every skill.
import type { AllocationMatrix, Allocator } from '@shopcrew/core-model/indexed';
import { type Bounds, byEstimate, staffingBound, type WorkingGroup, workingGroups } from './bounds.ts';
import { placeIdleWorkers } from './initial-allocation.ts';

export interface Move {
  from: number;
  to: number;
  /** The shop's bound after the move. */
  bound: number;
}

export interface LeastBound {
  feasible: true;
  /** -Infinity when no group has work. */
  bound: number;
  /** The first allocation that reached the bound. Later moves only take room from other groups. */
  matrix: AllocationMatrix;
  /** The thesis's conditions 1 and 2: a constraining group has a worker at each machine, or has no donor. */
  termination: 'fully-staffed' | 'no-donor';
  initialBound: number;
  moves: Move[];
}

export type LbsaResult = LeastBound | { feasible: false; staffing: number[]; short: number[] };

export interface LbsaOptions {
  /** A staffing to start from, with 1 to `machines` in each working group. One worker a group if it is infeasible. */
  initial?: readonly number[];
}

class Search {
  readonly #groups: WorkingGroup[];
  readonly #allocator: Allocator;
  readonly #staffing: number[];
  /** The staffings that a tie led away from, at the present bound. */
  readonly #tried = new Set<string>();

  constructor(bounds: Bounds, allocator: Allocator, staffing: number[]) {
    this.#groups = workingGroups(bounds);
    this.#allocator = allocator;
    this.#staffing = staffing;
  }

  /** A constraining group: one that is fully staffed, if any is. */
  constraining(shopBound: number): WorkingGroup | undefined {
    const constrains = ({ group, bound }: WorkingGroup): boolean => !bound.atMost(this.#staffing[group], shopBound - 1);
    const likelyFirst = this.#byEstimate().reverse();
    return likelyFirst.find((each) => this.isFull(each) && constrains(each)) ?? likelyFirst.find(constrains);
  }

  #byEstimate(): WorkingGroup[] {
    return byEstimate(this.#groups, this.#staffing);
  }

  isFull({ group, bound }: WorkingGroup): boolean {
    return this.#staffing[group] === bound.machines;
  }

  /** Moves a worker to the group, and returns the donor. */
  reinforce(to: number, shopBound: number): number | undefined {
    const staffing = this.#staffing;
    const donors = this.#byEstimate().filter(({ group }) => group !== to && staffing[group] > 1);
    for (const { group: from, bound } of donors) {
      if (!bound.atMost(staffing[from] - 1, shopBound)) continue;
      const tie = !bound.atMost(staffing[from] - 1, shopBound - 1);
      if (tie && !this.#allowsTie(from, to, bound.atMost(staffing[from], shopBound - 1))) continue;
      if (!this.#allocator.move(from, to)) continue;
      if (tie) this.#tried.add(staffing.join());
      staffing[from]--;
      staffing[to]++;
      return from;
    }
    return undefined;
  }

  forgetTies(): void {
    this.#tried.clear();
  }

  /**
   * A donor that ties the bound may give, unless it is constraining already or the result has been tried. Ties are
   * never needed for the optimum, and among many like groups they could go on for ages, so their number is capped.
   */
  #allowsTie(from: number, to: number, hasRoom: boolean): boolean {
    if (!hasRoom || this.#tried.size >= Math.min(MOST_TIES, this.#groups.length)) return false;
    return !this.#tried.has(
      this.#staffing
        .with(from, this.#staffing[from] - 1)
        .with(to, this.#staffing[to] + 1)
        .join(),
    );
  }
}

const MOST_TIES = 16;

/** Finds the feasible allocation whose largest group bound is least. */
export function lbsa(bounds: Bounds, allocator: Allocator, { initial }: LbsaOptions = {}): LbsaResult {
  const given = initial && allocator.fill(initial).feasible ? [...initial] : undefined;
  const staffing = given ?? bounds.map((bound): number => (bound ? 1 : 0));
  const filled = allocator.fill(staffing);
  if (!filled.feasible) return { ...filled, staffing };
  placeIdleWorkers(bounds, allocator, staffing);

  const search = new Search(bounds, allocator, staffing);
  const initialBound = staffingBound(bounds, staffing);
  const best = {
    feasible: true as const,
    bound: initialBound,
    matrix: allocator.matrix(),
    initialBound,
    moves: [] as Move[],
  };
  for (;;) {
    const needy = search.constraining(best.bound);
    if (!needy || search.isFull(needy)) return { ...best, termination: 'fully-staffed' };
    const from = search.reinforce(needy.group, best.bound);
    if (from === undefined) return { ...best, termination: 'no-donor' };
    const bound = staffingBound(bounds, staffing);
    best.moves.push({ from, to: needy.group, bound });
    if (bound === best.bound) continue;
    search.forgetTies();
    best.bound = bound;
    best.matrix = allocator.matrix();
  }
}
