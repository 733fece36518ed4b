// Shares the people out by load. A group's strain rises steeply with its work over its people's time, and people move, singly
// or with another taking their place, while that lowers the sum of the strains.
import { speedIn } from '@shopcrew/core-model';
import { UNASSIGNED } from '@shopcrew/core-model/indexed';
import { attendedOf, type CompiledProblem, NO_FAMILY, NO_MACHINE } from '@shopcrew/engine-core';
import { range, smallest, sum } from '@shopcrew/primitives';
import { START } from './tuning.ts';

/** By group, with some of the changeovers that the order of the file would need. A step with several modes is shared out evenly. */
function attendedWork(problem: CompiledProblem): Float64Array {
  const work = new Float64Array(problem.groupCount);
  const lastFamily = new Int32Array(problem.machines.length).fill(NO_FAMILY);
  problem.modes.forEach((modes, op) => {
    for (const mode of modes) {
      if (mode.machine === NO_MACHINE) continue;
      const { group, changeovers } = problem.machines[mode.machine];
      const changeover = changeovers.time(lastFamily[mode.machine], problem.family[op]);
      lastFamily[mode.machine] = problem.family[op];
      work[group] += (attendedOf(problem, op, mode) + START.changeoverShare * changeover) / modes.length;
    }
  });
  return work;
}

export class Loads {
  readonly allocation: Int32Array;
  readonly #problem: CompiledProblem;
  readonly #work: Float64Array;
  /** By person: the share of the time that they are there, and the number of their shift. */
  readonly #there: number[];
  readonly #shift: number[];
  /** By group, then shift: how many people, and their time at their speeds. */
  readonly #heads: Float64Array[];
  readonly #room: Float64Array[];

  constructor(problem: CompiledProblem, start: Int32Array) {
    const { people, shop, time } = problem;
    const shifts = [...new Set(shop.workerGroups.map(({ shift }) => shift))];
    this.#problem = problem;
    this.#work = attendedWork(problem);
    const span = Math.ceil(
      Math.max(problem.meanDuration, (START.spanOfWork * sum([...this.#work])) / Math.max(1, people.length)),
    );
    this.#there = people.map(({ availability }) => time.timeThere(availability.hours, 0, span) / span);
    this.#shift = people.map(({ team }) => shifts.indexOf(shop.workerGroups[team].shift));
    this.#heads = range(problem.groupCount).map(() => new Float64Array(shifts.length));
    this.#room = range(problem.groupCount).map(() => new Float64Array(shifts.length));
    this.allocation = start.slice();
    start.forEach((group, person) => this.#count(person, group, 1));
  }

  /** Moves everyone there, and returns the sum of the groups' strains. */
  strainOf(allocation: Int32Array): number {
    allocation.forEach((group, person) => group !== this.allocation[person] && this.move(person, group));
    return sum(range(this.#problem.groupCount).map((group) => this.#strain(group)));
  }

  /** Returns what that adds to the strain. */
  move(person: number, to: number): number {
    const from = this.allocation[person];
    const before = this.#strain(from) + this.#strain(to);
    this.#count(person, from, -1);
    this.#count(person, to, 1);
    this.allocation[person] = to;
    return this.#strain(from) + this.#strain(to) - before;
  }

  #count(person: number, group: number, sign: number): void {
    if (group < 0) return;
    const { workerGroups, machineGroups } = this.#problem.shop;
    const speed = speedIn(workerGroups[this.#problem.people[person].team], machineGroups[group].id);
    this.#heads[group][this.#shift[person]] += sign;
    this.#room[group][this.#shift[person]] += (sign * this.#there[person] * speed) / 100;
  }

  #strain(group: number): number {
    if (group < 0) return 0;
    const machines = this.#problem.shop.machineGroups[group].machines.length;
    const heads = this.#heads[group];
    const rooms = this.#room[group].map((own, shift) => Math.max(0, own) * Math.min(1, machines / heads[shift]));
    // Work waits less where every shift has someone.
    const room = (1 - START.evenShifts) * sum(rooms) + START.evenShifts * rooms.length * smallest(rooms);
    return this.#work[group] * (this.#work[group] / (room + START.leastRoom)) ** START.strainPower;
  }
}

/** Those whom `start` has placed stay, unless `movesAll`. */
export function spreadTheRest(problem: CompiledProblem, start: Int32Array, movesAll: boolean): Int32Array {
  const { people } = problem;
  const loads = new Loads(problem, start);
  const { allocation } = loads;
  start.forEach((group, person) => {
    const { home, skills } = people[person];
    if (group === UNASSIGNED && home !== undefined && skills.includes(home)) loads.move(person, home);
  });
  const movable = range(people.length)
    .filter((person) => start[person] === UNASSIGNED || (movesAll && start[person] >= 0))
    .sort((a, b) => people[a].skills.length - people[b].skills.length);
  const trained = range(problem.groupCount).map((): number[] => []);
  for (const person of movable) for (const group of people[person].skills) trained[group].push(person);

  /** Keeps the move if it, or a second one into the place that it leaves, pays. `owed` is what an earlier move cost. */
  function tryMove(person: number, to: number, owed?: number): boolean {
    const from = allocation[person];
    if (from === to) return false;
    const added = loads.move(person, to);
    if (from === UNASSIGNED || added + (owed ?? 0) < -START.leastGain * Math.abs(added)) return true;
    const others = owed === undefined ? trained[from].slice(0, START.mostStandIns) : [];
    if (others.some((other) => other !== person && allocation[other] >= 0 && tryMove(other, from, added))) return true;
    loads.move(person, from);
    return false;
  }

  for (let round = 0, hasMoved = true; hasMoved && round < START.rounds; round++) {
    hasMoved = false;
    for (const person of movable) {
      for (const group of people[person].skills) hasMoved = tryMove(person, group) || hasMoved;
    }
  }
  return allocation;
}
