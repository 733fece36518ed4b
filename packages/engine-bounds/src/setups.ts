// The changeovers that cannot be avoided. Before an operation runs, its machine has been changed to its family at least once,
// unless it began so. Operations of one family that have no machine in common need one such changeover each.
import { type Floor, lastOf, NO_FAMILY, NO_MACHINE, shortestTime, type Way } from '@shopcrew/engine-core';
import { MOST_FAMILIES } from './tuning.ts';

/** A changeover of at least `length` that must be over when `op` starts. */
export interface Setup {
  op: number;
  length: number;
}

/** By operation: roughly when it must start. */
function urgencies(floor: Floor): Float64Array {
  const urgency = new Float64Array(floor.operationCount);
  for (const job of floor.jobOrder.toReversed()) {
    let time = floor.weight[job] > 0 ? floor.due[job] : Number.MAX_SAFE_INTEGER;
    for (const later of floor.before[job]) time = Math.min(time, urgency[floor.firstOperation[later]]);
    for (let op = lastOf(floor, job); op >= floor.firstOperation[job]; op--) {
      time -= floor.wait[op] + shortestTime(floor, op);
      urgency[op] = time;
    }
  }
  return urgency;
}

export class Setups {
  readonly #floor: Floor;
  readonly #urgency: Float64Array;
  /** By group: what its machines may ever be set up for. By machine: what it may be set up for without a changeover. */
  readonly #families: Set<number>[];
  readonly #given: Set<number>[];
  /** By table of changeovers, which belongs to one group, then family. */
  readonly #least = new Map<unknown, Map<number, number>>();

  constructor(floor: Floor) {
    this.#floor = floor;
    this.#urgency = urgencies(floor);
    this.#families = Array.from({ length: floor.groupCount }, () => new Set());
    this.#given = floor.machines.map(({ family }) => new Set([family]));
    for (const { group, family } of floor.machines) this.#families[group].add(family);
    const seen = new Map<Way[], Set<number>>();
    floor.ways.forEach((ways, op) => {
      const families = seen.get(ways) ?? new Set<number>();
      if (families.has(floor.family[op]) && !floor.isRunning[op]) return;
      seen.set(ways, families.add(floor.family[op]));
      for (const { machine } of ways) {
        if (machine === NO_MACHINE) continue;
        this.#families[floor.machines[machine].group].add(floor.family[op]);
        if (floor.isRunning[op]) this.#given[machine].add(floor.family[op]);
      }
    });
  }

  /** Each of `ops` takes time on a machine whichever way it is done. */
  among(ops: number[]): Setup[] {
    const { family, ways, machines } = this.#floor;
    const taken = new Set<number>();
    return ops
      .filter((op) => family[op] !== NO_FAMILY && !machines[ways[op][0].machine].changeovers.isFree)
      .sort((a, b) => this.#urgency[a] - this.#urgency[b])
      .flatMap((op) => {
        const keyOf = (machine: number): number => family[op] * machines.length + machine;
        if (ways[op].some(({ machine }) => taken.has(keyOf(machine)) || this.#into(machine, family[op]) === 0)) {
          return [];
        }
        for (const { machine } of ways[op]) taken.add(keyOf(machine));
        return {
          op,
          length: ways[op].reduce((least, { machine }) => Math.min(least, this.#into(machine, family[op])), Infinity),
        };
      });
  }

  #into(machine: number, to: number): number {
    const { group, changeovers } = this.#floor.machines[machine];
    const families = this.#families[group];
    if (this.#given[machine].has(to) || families.size > MOST_FAMILIES) return 0;
    const known = this.#least.get(changeovers) ?? new Map<number, number>();
    const least =
      known.get(to) ??
      Math.min(...[...families].filter((from) => from !== to).map((from) => changeovers.time(from, to)));
    this.#least.set(changeovers, known.set(to, least));
    return least;
  }
}
