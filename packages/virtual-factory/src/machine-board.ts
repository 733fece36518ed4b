// Knows which machines are idle, what waits for each, and which operation of a group should start next. Priorities are fixed for a
// run, so the operations of each machine and each group are ranked once, and a queue is a set of ranks.
// A group's set holds what any machine may take, and the first of each idle machine's queue. It may hold more of what waits:
// an operation whose machine is busy is dropped from it when it comes up.
import { ANY_MACHINE, type IndexedShop } from '@shopcrew/core-model/indexed';
import { IdleMachines } from './idle-machines.ts';
import { RankSets } from './rank-sets.ts';
import { Ranking } from './ranking.ts';

export const NO_OPERATION = -1;
export const NO_GROUP = -1;

/** How many idle machines are compared for an operation that any may take. It keeps a huge group cheap. */
const MOST_COMPARED = 16;

/** The fields of an operation's record. They lie side by side, so that one fetch from memory brings them all. */
const MACHINE = 0;
const GROUP = 1;
const RANK_AT_MACHINE = 2;
const RANK_IN_GROUP = 3;
const RECORD = 4;

export class MachineBoard {
  readonly #ranking: Ranking;
  readonly #records: Int32Array;
  /** Queue g is that of group g, and those of the machines follow. */
  readonly #queues: RankSets;
  readonly #groupCount: number;
  /** From `#firstRank[queue]` on, by rank: in a group its operation, and at a machine that operation's rank in the group. */
  readonly #ranked: Int32Array;
  readonly #firstRank: Int32Array;
  /** By machine. */
  readonly #isIdle: Uint8Array;
  /** Kept only if some operation has a choice of machine. */
  readonly #idle: IdleMachines | undefined;

  constructor(shop: IndexedShop) {
    const { operationCount, groupCount, machineCount, machine, group } = shop;
    const capacities = new Int32Array(groupCount + machineCount);
    this.#records = new Int32Array(RECORD * operationCount);
    for (let op = 0; op < operationCount; op++) {
      this.#records[RECORD * op + MACHINE] = machine[op];
      this.#records[RECORD * op + GROUP] = group[op];
      capacities[group[op]]++;
      if (machine[op] !== ANY_MACHINE) capacities[groupCount + machine[op]]++;
    }
    this.#firstRank = new Int32Array(capacities.length + 1);
    capacities.forEach((capacity, queue) => {
      this.#firstRank[queue + 1] = this.#firstRank[queue] + capacity;
    });
    this.#groupCount = groupCount;
    this.#ranking = new Ranking(operationCount);
    this.#queues = new RankSets(capacities);
    this.#ranked = new Int32Array(this.#firstRank[capacities.length]);
    this.#isIdle = new Uint8Array(machineCount).fill(1);
    this.#idle = machine.includes(ANY_MACHINE) ? new IdleMachines(shop.firstMachine) : undefined;
  }

  /** Begins a run, in which the least priority number is the most urgent. Nothing may be waiting, and every machine is idle. */
  reset(priority: Float64Array): void {
    const records = this.#records;
    const ranked = this.#ranked;
    const firstRank = this.#firstRank;
    const counts = new Int32Array(firstRank.length);
    const order = this.#ranking.of(priority);
    for (let i = 0; i < order.length; i++) {
      const record = RECORD * order[i];
      const group = records[record + GROUP];
      const rank = counts[group]++;
      records[record + RANK_IN_GROUP] = rank;
      ranked[firstRank[group] + rank] = order[i];
      if (records[record + MACHINE] === ANY_MACHINE) continue;
      const queue = this.#groupCount + records[record + MACHINE];
      records[record + RANK_AT_MACHINE] = counts[queue];
      ranked[firstRank[queue] + counts[queue]++] = rank;
    }
    this.#idle?.reset();
  }

  /** The operation joins its queue. Returns its group, or `NO_GROUP` if its machine is busy. */
  join(op: number): number {
    const records = this.#records;
    const machine = records[RECORD * op + MACHINE];
    const group = records[RECORD * op + GROUP];
    if (machine !== ANY_MACHINE) this.#queues.add(this.#groupCount + machine, records[RECORD * op + RANK_AT_MACHINE]);
    if (!this.#couldTake(machine)) return NO_GROUP;
    this.#queues.add(group, records[RECORD * op + RANK_IN_GROUP]);
    return group;
  }

  /** The group's most urgent operation that has an idle machine, or `NO_OPERATION`. */
  mostUrgent(group: number): number {
    const queues = this.#queues;
    if (this.#idle?.countIn(group) === 0) return NO_OPERATION;
    while (!queues.isEmpty(group)) {
      const rank = queues.least(group);
      const op = this.#ranked[this.#firstRank[group] + rank];
      if (this.#couldTake(this.#records[RECORD * op + MACHINE])) return op;
      queues.delete(group, rank);
    }
    return NO_OPERATION;
  }

  /** Puts the group's most urgent operation on its machine, and returns that. */
  start(group: number, op: number): number {
    const records = this.#records;
    let machine = records[RECORD * op + MACHINE];
    if (this.#idle && machine === ANY_MACHINE) machine = this.#leastWanted(group, this.#idle);
    else this.#queues.delete(this.#groupCount + machine, records[RECORD * op + RANK_AT_MACHINE]);
    this.#queues.delete(group, records[RECORD * op + RANK_IN_GROUP]);
    this.occupy(group, machine);
    return machine;
  }

  occupy(group: number, machine: number): void {
    this.#isIdle[machine] = 0;
    this.#idle?.delete(group, machine);
  }

  free(group: number, machine: number): void {
    this.#isIdle[machine] = 1;
    this.#idle?.add(group, machine);
    if (!this.#queues.isEmpty(this.#groupCount + machine)) this.#queues.add(group, this.#firstAt(machine));
  }

  #couldTake(machine: number): boolean {
    return machine === ANY_MACHINE || this.#isIdle[machine] === 1;
  }

  /** The rank in its group of the first operation in the machine's queue, which must not be empty. */
  #firstAt(machine: number): number {
    const queue = this.#groupCount + machine;
    return this.#ranked[this.#firstRank[queue] + this.#queues.least(queue)];
  }

  /** An idle machine whose own queue can best wait. */
  #leastWanted(group: number, idle: IdleMachines): number {
    let best = 0;
    let bestRank = -1;
    for (let i = 0; i < idle.countIn(group) && i < MOST_COMPARED; i++) {
      const machine = idle.at(group, i);
      if (this.#queues.isEmpty(this.#groupCount + machine)) return machine;
      const rank = this.#firstAt(machine);
      if (rank < bestRank) continue;
      best = machine;
      bestRank = rank;
    }
    return best;
  }
}
