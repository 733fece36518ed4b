// Times a line in which people are shared. Of the postings that differ only in their person, an operation takes the one that
// starts soonest, and of those the person who has been free for the shortest while. If a group's people are alike and the
// line is in the order of the starts, no other choice of people does better.
import { type Graph, larger } from '../tabu/graph.ts';
import type { Layout } from '../tabu/layout.ts';

/** By posting: the first of the postings that differ from it only in their person, and the one after the last. */
function alikePostings({ postings, firstPosting, machine }: Layout): { from: Int32Array; to: Int32Array } {
  const from = new Int32Array(machine.length);
  const to = new Int32Array(machine.length);
  postings.of.forEach((each, op) => {
    for (let first = 0, next = 1; first < each.length; next++) {
      if (each.at(next)?.mode === each[first].mode && each[next].speed === each[first].speed) continue;
      from.fill(firstPosting[op] + first, firstPosting[op] + first, firstPosting[op] + next);
      to.fill(firstPosting[op] + next, firstPosting[op] + first, firstPosting[op] + next);
      first = next;
    }
  });
  return { from, to };
}

export class Manning {
  /** By operation, as kept: its posting with the person that it took, and the node that this person came from. */
  readonly keptPosting: Int32Array;
  readonly keptPrevious: Int32Array;
  readonly alike: { from: Int32Array; to: Int32Array };

  readonly #graph: Graph;
  readonly #posting: Int32Array;
  /** By the node of a person: the last node that they worked on before the position `#cursor`, as kept. */
  readonly #latest: Int32Array;
  #cursor = 0;
  /** The kept line, by position. */
  readonly #keptOrder: Int32Array;
  /** By the node of a person, while timing. */
  readonly #free: Int32Array;
  readonly #holder: Int32Array;

  constructor(graph: Graph) {
    this.keptPosting = graph.posting.slice();
    this.keptPrevious = graph.personPrevious.slice();
    this.alike = alikePostings(graph.layout);
    this.#graph = graph;
    this.#posting = graph.posting.slice();
    this.#latest = graph.end.map((_, node) => node);
    this.#keptOrder = graph.order.slice();
    this.#free = graph.end.slice();
    this.#holder = this.#latest.slice();
  }

  /** As kept: the node of a step's person, or `none`. */
  personOf(step: number): number {
    const { person, none } = this.#graph.layout;
    return step < this.keptPosting.length && this.keptPosting[step] >= 0 ? person[this.keptPosting[step]] : none;
  }

  /** Works out the ends from that position on. */
  time(first: number): void {
    const { layout, order, end, posting, duration, unattended, changeover, machinePrevious } = this.#graph;
    const { steps, firstPerson, none, jobPrevious, person } = layout;
    const { from, to } = this.alike;
    const free = this.#free;
    const taken = this.#posting;
    this.#seek(first);
    for (let node = firstPerson; node <= none; node++) {
      free[node] = end[this.#latest[node]] - unattended[this.#latest[node]];
    }
    for (let at = first; at < steps; at++) {
      const step = order[at];
      const ready = larger(end[jobPrevious[step]] - changeover[step], end[machinePrevious[step]]);
      const own = step < posting.length ? posting[step] : -1;
      if (own < 0 || person[own] === none) {
        end[step] = ready + changeover[step] + duration[step];
        if (own >= 0) taken[step] = own;
        continue;
      }
      // Less idle time is better if both are free, and otherwise more. The choice is made without a branch.
      let best = from[own];
      let idle = ready - free[person[best]];
      for (let each = best + 1; each < to[own]; each++) {
        const other = ready - free[person[each]];
        const isBetter = ((other - idle) ^ ((other | idle) >> 31)) >> 31;
        best += (each - best) & isBetter;
        idle += (other - idle) & isBetter;
      }
      const ends = ready - (idle & (idle >> 31)) + changeover[step] + duration[step];
      end[step] = ends;
      free[person[best]] = ends - unattended[step];
      taken[step] = best;
    }
  }

  /** Keeps what was timed last. */
  keep(): void {
    const { layout, order } = this.#graph;
    const { steps, none, person } = layout;
    const holder = this.#holder;
    const taken = this.#posting;
    for (let node = layout.firstPerson; node <= none; node++) holder[node] = this.#latest[node];
    for (let at = this.#cursor; at < steps; at++) {
      const step = order[at];
      this.#keptOrder[at] = step;
      if (step >= taken.length || taken[step] < 0) continue;
      const who = person[taken[step]];
      this.keptPosting[step] = taken[step];
      this.keptPrevious[step] = holder[who];
      if (who !== none) holder[who] = step;
    }
  }

  #seek(position: number): void {
    for (; this.#cursor < position; this.#cursor++) {
      const step = this.#keptOrder[this.#cursor];
      this.#operator(step, step);
    }
    for (; this.#cursor > position; this.#cursor--) {
      const step = this.#keptOrder[this.#cursor - 1];
      this.#operator(step, this.keptPrevious[step]);
    }
  }

  /** Notes `node` as the latest of the person of `step`, if it has one. */
  #operator(step: number, node: number): void {
    const person = this.personOf(step);
    if (person !== this.#graph.layout.none) this.#latest[person] = node;
  }
}
