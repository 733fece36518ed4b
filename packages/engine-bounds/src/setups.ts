// The changeovers that cannot be avoided. Before an operation runs, its machine has been changed to its family at least once,
// unless it began so. Operations of one family that have no machine in common need one such changeover each.
import { type CompiledProblem, lastOf, type Mode, NO_FAMILY, NO_MACHINE } from '@shopcrew/engine-core';
import { MOST_FAMILIES } from './tuning.ts';

/** A changeover of at least `length` that must be over when `op` starts. */
export interface Setup {
  op: number;
  length: number;
}

/** By operation: roughly when it must start. */
function urgencies(problem: CompiledProblem): Float64Array {
  const urgency = new Float64Array(problem.operationCount);
  for (const job of problem.jobOrder.toReversed()) {
    let time = problem.weight[job] > 0 ? problem.due[job] : Number.MAX_SAFE_INTEGER;
    for (const later of problem.before[job]) time = Math.min(time, urgency[problem.firstOperation[later]]);
    for (let op = lastOf(problem, job); op >= problem.firstOperation[job]; op--) {
      time -= problem.wait[op] + problem.shortest[op];
      urgency[op] = time;
    }
  }
  return urgency;
}

export class Setups {
  readonly #problem: CompiledProblem;
  readonly #urgency: Float64Array;
  /** By group: what its machines may ever be set up for. By machine: what it may be set up for without a changeover. */
  readonly #families: Set<number>[];
  readonly #given: Set<number>[];
  /** By table of changeovers, which belongs to one group, then family. */
  readonly #least = new Map<unknown, Map<number, number>>();

  constructor(problem: CompiledProblem) {
    this.#problem = problem;
    this.#urgency = urgencies(problem);
    this.#families = Array.from({ length: problem.groupCount }, () => new Set());
    this.#given = problem.machines.map(({ family }) => new Set([family]));
    for (const { group, family } of problem.machines) this.#families[group].add(family);
    const seen = new Map<Mode[], Set<number>>();
    problem.modes.forEach((modes, op) => {
      const families = seen.get(modes) ?? new Set<number>();
      if (families.has(problem.family[op]) && !problem.isRunning[op]) return;
      seen.set(modes, families.add(problem.family[op]));
      for (const { machine } of modes) {
        if (machine === NO_MACHINE) continue;
        this.#families[problem.machines[machine].group].add(problem.family[op]);
        if (problem.isRunning[op]) this.#given[machine].add(problem.family[op]);
      }
    });
  }

  /** Each of `ops` takes time on a machine in all its modes. */
  among(ops: number[]): Setup[] {
    const { family, modes, machines } = this.#problem;
    const taken = new Set<number>();
    return ops
      .filter((op) => family[op] !== NO_FAMILY && !machines[modes[op][0].machine].changeovers.isFree)
      .sort((a, b) => this.#urgency[a] - this.#urgency[b])
      .flatMap((op) => {
        const keyOf = (machine: number): number => family[op] * machines.length + machine;
        if (modes[op].some(({ machine }) => taken.has(keyOf(machine)) || this.#into(machine, family[op]) === 0)) {
          return [];
        }
        for (const { machine } of modes[op]) taken.add(keyOf(machine));
        return {
          op,
          length: modes[op].reduce((least, { machine }) => Math.min(least, this.#into(machine, family[op])), Infinity),
        };
      });
  }

  #into(machine: number, to: number): number {
    const { group, changeovers } = this.#problem.machines[machine];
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
