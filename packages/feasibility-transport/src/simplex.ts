// The transportation simplex with prohibited routes (§3.2 and Table 4 of the thesis). Teams supply, and machine groups
// demand. Every prohibited route into a group costs the same M, so one extra supplier stands for them all; the same
// node, the root, takes in the idle workers. The total shipped is fixed, so costs of 0 and 1 serve for 1 and M.
// The basis is a spanning tree, and a pivot brings in a route whose cost is below the difference of its multipliers.
// These problems are very degenerate. The tree is kept strongly feasible (Cunningham, 1976): every empty route in it
// points toward the root. The leaving rule preserves that, and with it no basis can come round again.
import type { SkillCells } from '@shopcrew/core-model/indexed';

/** Nodes are the groups, the teams, and last the root. Routes are the skill cells, then one between each node and the root. */
export class Transportation {
  /** By route. */
  readonly shipped: Int32Array;
  pivots = 0;

  readonly #cells: SkillCells;
  readonly #demand: readonly number[];
  readonly #root: number;
  /** By node: its parent in the basis, and the route that joins them. */
  readonly #parent: Int32Array;
  readonly #route: Int32Array;
  /** By node. A multiplier is worked out when it is first needed after a pivot; `#pricedAt` says when that was. */
  readonly #multiplier: Int32Array;
  readonly #pricedAt: Int32Array;
  readonly #seenAt: Int32Array;
  readonly #stack: Int32Array;

  /** The first basis ships everything over prohibited routes. */
  constructor(cells: SkillCells, supply: readonly number[], demand: readonly number[]) {
    const root = demand.length + supply.length;
    this.#cells = cells;
    this.#demand = demand;
    this.#root = root;
    this.shipped = new Int32Array(cells.team.length + root);
    this.shipped.set([...demand, ...supply], cells.team.length);
    this.#parent = new Int32Array(root).fill(root);
    this.#route = this.#parent.map((_, node) => cells.team.length + node);
    this.#multiplier = new Int32Array(root + 1);
    this.#pricedAt = new Int32Array(root + 1).fill(-1);
    this.#seenAt = new Int32Array(root + 1).fill(-1);
    this.#stack = new Int32Array(root);
  }

  /** The group's demand that only prohibited routes meet. */
  unmet(group: number): number {
    return this.shipped[this.#cells.team.length + group];
  }

  solve(): this {
    const routes = this.shipped.length;
    for (let route = 0, sinceLast = 0; sinceLast < routes; route = (route + 1) % routes, sinceLast++) {
      const from = this.#from(route);
      const to = this.#to(route);
      // A group without demand hangs from the root by an empty route that points the wrong way, so it stays out.
      if (to !== this.#root && this.#demand[to] === 0) continue;
      if (this.#cost(route) >= this.#price(to) - this.#price(from)) continue;
      this.#pivot(route, from, to);
      sinceLast = 0;
    }
    return this;
  }

  #from(route: number): number {
    const { team } = this.#cells;
    if (route < team.length) return this.#demand.length + team[route];
    return route - team.length < this.#demand.length ? this.#root : route - team.length;
  }

  #to(route: number): number {
    const { group } = this.#cells;
    if (route < group.length) return group[route];
    return route - group.length < this.#demand.length ? route - group.length : this.#root;
  }

  #cost(route: number): number {
    return this.#from(route) === this.#root ? 1 : 0;
  }

  /** Routes run from teams and to groups, so a node's kind says which way its basic route points. */
  #pointsUp(node: number): boolean {
    return node >= this.#demand.length;
  }

  #price(node: number): number {
    let depth = 0;
    for (let at = node; at !== this.#root && this.#pricedAt[at] !== this.pivots; at = this.#parent[at]) {
      this.#stack[depth++] = at;
    }
    while (depth > 0) {
      const at = this.#stack[--depth];
      this.#multiplier[at] = this.#multiplier[this.#parent[at]] + this.#cost(this.#route[at]);
      this.#pricedAt[at] = this.pivots;
    }
    return this.#multiplier[node];
  }

  #apex(from: number, to: number): number {
    for (let at = from; at !== this.#root; at = this.#parent[at]) this.#seenAt[at] = this.pivots;
    let apex = to;
    while (apex !== this.#root && this.#seenAt[apex] !== this.pivots) apex = this.#parent[apex];
    return apex;
  }

  /** Ships round the cycle apex → `from` → `to` → apex. Of the routes that empty first, the last in that order leaves. */
  #pivot(entering: number, from: number, to: number): void {
    const { shipped } = this;
    const parent = this.#parent;
    const route = this.#route;
    const apex = this.#apex(from, to);
    let amount = Infinity;
    let leaving = -1;
    let side = from;
    for (let at = from; at !== apex; at = parent[at]) {
      if (this.#pointsUp(at) && shipped[route[at]] < amount) {
        amount = shipped[route[at]];
        leaving = at;
      }
    }
    for (let at = to; at !== apex; at = parent[at]) {
      if (!this.#pointsUp(at) && shipped[route[at]] <= amount) {
        amount = shipped[route[at]];
        leaving = at;
        side = to;
      }
    }
    shipped[entering] += amount;
    for (let at = from; at !== apex; at = parent[at]) shipped[route[at]] += this.#pointsUp(at) ? -amount : amount;
    for (let at = to; at !== apex; at = parent[at]) shipped[route[at]] += this.#pointsUp(at) ? amount : -amount;

    // The branch that was cut off now hangs from the entering route, so the path up to the cut turns round.
    for (let at = side, above = side === from ? to : from, via = entering; above !== leaving;) {
      const next = parent[at];
      const nextVia = route[at];
      parent[at] = above;
      route[at] = via;
      above = at;
      at = next;
      via = nextVia;
    }
    this.pivots++;
  }
}
