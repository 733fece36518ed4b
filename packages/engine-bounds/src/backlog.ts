// Claims of which some must be left undone. The least weight that frees a given amount of work is at least that of a knapsack
// whose items may be cut: take those with the least weight for their work first (Dantzig 1957). The claims lie in that order in
// a tree of partial sums (Fenwick 1994), so each step takes O(log n).
import type { Claim } from './claims.ts';
import { WEIGHT_ROUNDING } from './tuning.ts';

/** The least whole weight that is not below a sum of fractions, whatever the error in that. */
export function wholeWeight(weight: number): number {
  return Math.ceil(weight * (1 - WEIGHT_ROUNDING));
}

export class Backlog {
  /** Of the claims that were added. */
  work = 0;
  #lightest = Infinity;
  readonly #claims: Claim[];
  /** The claim at each rank, and the rank of each claim. */
  readonly #order: Int32Array;
  readonly #rank: Int32Array;
  /** By node of the tree, from 1. */
  readonly #works: Float64Array;
  readonly #weights: Float64Array;

  constructor(claims: Claim[]) {
    this.#claims = claims;
    const density = claims.map(({ weight, work }) => weight / work);
    this.#order = Int32Array.from(claims.keys()).sort((a, b) => density[a] - density[b]);
    this.#rank = new Int32Array(claims.length);
    for (let rank = 0; rank < claims.length; rank++) this.#rank[this.#order[rank]] = rank;
    this.#works = new Float64Array(claims.length + 1);
    this.#weights = new Float64Array(claims.length + 1);
  }

  add(claim: number): void {
    const { work, weight } = this.#claims[claim];
    this.work += work;
    this.#lightest = Math.min(this.#lightest, weight);
    for (let node = this.#rank[claim] + 1; node < this.#works.length; node += node & -node) {
      this.#works[node] += work;
      this.#weights[node] += weight;
    }
  }

  /** No claims that have `excess` work between them weigh less. */
  leastWeight(excess: number): number {
    if (excess <= 0) return 0;
    let taken = 0;
    let weight = 0;
    let left = excess;
    for (let step = 2 ** (31 - Math.clz32(this.#claims.length)); step > 0; step >>= 1) {
      const node = taken + step;
      if (node >= this.#works.length || this.#works[node] >= left) continue;
      left -= this.#works[node];
      weight += this.#weights[node];
      taken = node;
    }
    if (taken < this.#claims.length) {
      const cut = this.#claims[this.#order[taken]];
      weight += cut.weight * Math.min(1, left / cut.work);
    }
    return Math.max(this.#lightest, wholeWeight(weight));
  }
}
