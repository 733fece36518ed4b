// The cheapest way to fill seats, as a minimum-cost flow by successive shortest paths (Ahuja, Magnanti and Orlin, 1993).
// A seat in a group is filled by someone who has the skill, at no cost; by anyone unpinned, through a school that charges
// that group's training; or by a new person. The flow is the cheapest for the seats so far, and one more shortest path
// keeps it so. Equal costs are settled by the fewest changes, and for training before hiring.
import type { Workforce } from '@shopcrew/core-model/indexed';

const CHANGE = { train: 2, hire: 3 };

interface Arc {
  to: number;
  room: number;
  cost: number;
  changes: number;
  /** The arc that undoes this one. Its room is this one's flow. */
  back: Arc;
}

/** Teams and groups are by index. */
export interface Changes {
  /** Thousands of the dearest changes add up to more than 2^53. */
  cost: bigint;
  train: { team: number; group: number; workers: number }[];
  hire: { group: number; workers: number }[];
}

export class Seating {
  /** By node: the groups, then the teams, the school and the sink. */
  readonly #arcs: Arc[][];
  readonly #workforce: Workforce;
  /** By group. */
  readonly #seats: Int32Array;
  readonly #training: Arc[];
  readonly #hiring: Arc[];
  /** By team. */
  readonly #pupils: Arc[];

  /** `trainable` is by team, and the costs by group. */
  constructor(workforce: Workforce, trainable: boolean[], trainCost: number[], hireCost: number[]) {
    const { groupCount, size, skills } = workforce;
    const school = groupCount + size.length;
    const sink = groupCount + size.length + 1;
    this.#workforce = workforce;
    this.#seats = new Int32Array(groupCount);
    this.#arcs = Array.from({ length: sink + 1 }, () => []);
    size.forEach((members, team) => {
      this.#link(groupCount + team, sink, members);
      for (const group of skills[team]) this.#link(group, groupCount + team, Infinity);
    });
    this.#training = trainCost.map((cost, group) => this.#link(group, school, Infinity, cost, CHANGE.train));
    this.#hiring = hireCost.map((cost, group) => this.#link(group, sink, Infinity, cost, CHANGE.hire));
    // Those with fewest skills are asked first, which spreads the skills most evenly.
    this.#pupils = [];
    for (const team of [...size.keys()].sort((a, b) => skills[a].length - skills[b].length)) {
      this.#pupils[team] = this.#link(school, groupCount + team, trainable[team] ? Infinity : 0);
    }
  }

  /** Adds seats until each group has this many, and returns what they all take. */
  growTo(seats: readonly number[]): Changes {
    seats.forEach((wanted, group) => {
      for (; this.#seats[group] < wanted; this.#seats[group]++) this.#addSeat(group);
    });
    return this.#changes();
  }

  #addSeat(group: number): void {
    const sink = this.#arcs.length - 1;
    const cost = new Float64Array(sink + 1).fill(Infinity);
    const changes = new Int32Array(sink + 1);
    const queued = new Uint8Array(sink + 1);
    const reachedBy: Arc[] = [];
    const queue = [group];
    cost[group] = 0;
    // One more seat never makes the others cheaper, so a free path cannot be beaten.
    for (let i = 0; i < queue.length && (cost[sink] !== 0 || changes[sink] !== 0); i++) {
      const node = queue[i];
      queued[node] = 0;
      for (const arc of this.#arcs[node]) {
        const saving = cost[arc.to] - cost[node] - arc.cost || changes[arc.to] - changes[node] - arc.changes;
        if (arc.room === 0 || saving <= 0) continue;
        cost[arc.to] = cost[node] + arc.cost;
        changes[arc.to] = changes[node] + arc.changes;
        reachedBy[arc.to] = arc;
        if (arc.to !== sink && !queued[arc.to]) queue.push(arc.to);
        queued[arc.to] = 1;
      }
    }
    for (let node = sink; node !== group; node = reachedBy[node].back.to) {
      reachedBy[node].room--;
      reachedBy[node].back.room++;
    }
  }

  /** What the seats so far take. Any pupil can fill any trained seat, and in the cheapest flow none has that skill already. */
  #changes(): Changes {
    const seats = this.#training.map(({ back }) => back.room);
    const train: Changes['train'] = [];
    let group = 0;
    this.#pupils.forEach(({ back }, team) => {
      for (let left = back.room; left > 0;) {
        while (seats[group] === 0) group++;
        const workers = Math.min(left, seats[group]);
        if (this.#workforce.skills[team].includes(group)) {
          throw new Error('The flow trains someone in a skill that they have');
        }
        train.push({ team, group, workers });
        left -= workers;
        seats[group] -= workers;
      }
    });
    return {
      cost: [...this.#training, ...this.#hiring].reduce(
        (total, { cost, back }) => total + BigInt(cost) * BigInt(back.room),
        0n,
      ),
      train,
      hire: this.#hiring.flatMap(({ back }, each) => (back.room > 0 ? [{ group: each, workers: back.room }] : [])),
    };
  }

  #link(from: number, to: number, room: number, cost = 0, changes = 0): Arc {
    const arc = { to, room, cost, changes } as Arc;
    arc.back = { to: from, room: 0, cost: -cost, changes: -changes, back: arc };
    this.#arcs[from].push(arc);
    this.#arcs[to].push(arc.back);
    return arc;
  }
}
