import { FLOATING, UNASSIGNED } from '@shopcrew/core-model/indexed';
import { type CompiledProblem, lastOf, NO_MACHINE, NOTHING, type Posts, type Solution } from '@shopcrew/engine-core';
import { type Random, range } from '@shopcrew/primitives';
import type { Objective } from '../objective.ts';
import { Loads } from '../start/spread.ts';
import { REALLOCATE } from '../tuning.ts';

/** Changes who works where, at random. Floaters stay afloat. */
export class Reallocator {
  readonly #problem: CompiledProblem;
  readonly #keepsStaffing: boolean;
  readonly #room: number[] | undefined;
  /** Those who have a choice, and by group those of them who could work there. */
  readonly #movable: number[];
  readonly #trained: number[][];
  #loads: Loads | undefined;

  /** With `keepsStaffing`, every group keeps its number of people. */
  constructor(problem: CompiledProblem, allocation: Int32Array, { keepsStaffing, room }: Objective) {
    const hasChoice = (person: number): boolean =>
      problem.people[person].skills.length > (keepsStaffing || room ? 0 : 1);
    this.#problem = problem;
    this.#keepsStaffing = keepsStaffing;
    this.#room = room;
    this.#movable = range(problem.people.length).filter(
      (person) => allocation[person] !== FLOATING && hasChoice(person),
    );
    this.#trained = range(problem.groupCount).map(() => []);
    for (const person of this.#movable) {
      for (const group of problem.people[person].skills) this.#trained[group].push(person);
    }
  }

  get hasChoice(): boolean {
    return this.#movable.length > 0;
  }

  /**
   * Moves someone, to one of the `wanted` groups if there are any. Someone else may then take their place, and so on along a chain.
   * Undefined if this try came to nothing.
   */
  change(allocation: Int32Array, random: Random, wanted: number[] = []): Int32Array | undefined {
    this.#loads ??= new Loads(this.#problem, allocation);
    let best: Int32Array | undefined;
    let least = Infinity;
    for (let draws = random.between(1, REALLOCATE.drawn); draws > 0; draws--) {
      const changed = this.#chain(allocation, random, wanted.at(random.below(wanted.length)));
      const left = this.#room?.slice();
      if (!changed || (left && changed.some((group) => group >= 0 && --left[group] < 0))) continue;
      const strain = this.#loads.strainOf(changed);
      if (strain >= least) continue;
      best = changed;
      least = strain;
    }
    return best;
  }

  #chain(allocation: Int32Array, random: Random, wanted?: number): Int32Array | undefined {
    const pick = (list: number[]): number | undefined => list.at(random.below(list.length));
    const changed = allocation.slice();
    const first = wanted ?? pick(this.#problem.people[pick(this.#movable) ?? 0].skills) ?? 0;
    let group = first;
    for (let moves = 0; moves < REALLOCATE.longestChain; moves++) {
      const others = this.#trained[group].filter(
        (person) => allocation[person] !== group && changed[person] === allocation[person],
      );
      const person = pick(others);
      if (person === undefined) break;
      changed[person] = group;
      group = allocation[person];
      if (group === first) return changed;
      if (group === UNASSIGNED) {
        const isFull =
          this.#keepsStaffing || allocation.filter((each) => each === first).length === this.#room?.[first];
        const leaver = isFull ? pick(this.#trained[first].filter((each) => allocation[each] === first)) : undefined;
        if (leaver !== undefined) changed[leaver] = UNASSIGNED;
        return isFull && leaver === undefined ? undefined : changed;
      }
      if (!this.#keepsStaffing && changed.includes(group) && random.fraction() > REALLOCATE.goOn) return changed;
    }
    return this.#keepsStaffing || changed.every((each, person) => each === allocation[person]) ? undefined : changed;
  }
}

/** The groups of the operations that the job waited for, each as often as it comes up. */
export function criticalGroups(problem: CompiledProblem, { blocker, machine }: Solution, job: number): number[] {
  const groups: number[] = [];
  let op = lastOf(problem, job);
  for (let steps = 0; op !== NOTHING && steps < problem.operationCount; steps++, op = blocker[op]) {
    if (machine[op] !== NO_MACHINE) groups.push(problem.machines[machine[op]].group);
  }
  return groups;
}

/** Whoever gets another group has it as their station throughout. */
export function withAllocation({ allocation: before, stations }: Posts, allocation: Int32Array): Posts {
  const rows = stations?.map((row, person) =>
    allocation[person] === before[person] ? row : row.map(() => allocation[person]),
  );
  return { allocation, stations: rows };
}
