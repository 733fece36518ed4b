import {
  type AllocationMatrix,
  ANY_MACHINE,
  indexAllocation,
  type IndexedAllocation,
  machinesIn,
  matchPeople,
  noResourceTimes,
  type Schedule,
  staffingOf,
  UNASSIGNED,
} from '@shopcrew/core-model/indexed';
import { type Random, range } from '@shopcrew/primitives';
import type { PreparedShop } from './prepared-shop.ts';

/** One allocation, in the forms that the search uses. */
export interface Placement {
  matrix: AllocationMatrix;
  staffing: number[];
  allocation: IndexedAllocation;
  /** By running step. */
  onRunning: { machine: number; worker: number }[];
}

/** A plan by index. */
export interface IndexedPlan extends Placement {
  schedule: Schedule;
}

/** By machine: the end of the running step that names it. That holds in every plan, so a bound may use it. */
export function namedMachinesFreeAt({ indexed, running }: PreparedShop): Float64Array {
  const freeAt = new Float64Array(indexed.machineCount).fill(-Infinity);
  for (const { job, remaining } of running) {
    const machine = indexed.machine[indexed.firstOperation[job]];
    if (machine !== ANY_MACHINE) freeAt[machine] = remaining;
  }
  return freeAt;
}

/** A running step that names no machine is put on the free one that has least work of its own. */
function machinesOfRunning(prepared: PreparedShop, random?: Random): number[] {
  const { indexed, running } = prepared;
  const work = namedMachinesFreeAt(prepared).map((freeAt) => (freeAt > 0 ? Infinity : 0));
  indexed.machine.forEach((machine, op) => {
    if (machine !== ANY_MACHINE) work[machine] += indexed.duration[op] * (random?.fraction() ?? 1);
  });
  return running.map(({ job, group }) => {
    const named = indexed.machine[indexed.firstOperation[job]];
    if (named !== ANY_MACHINE) return named;
    const machines = range(machinesIn(indexed, group)).map((i) => indexed.firstMachine[group] + i);
    const chosen = machines.reduce((best, machine) => (work[machine] < work[best] ? machine : best));
    work[chosen] = Infinity;
    return chosen;
  });
}

/** Prefers someone who has no group, then someone of the step's own group, where a machine is taken anyway. */
function workersOfRunning(
  { running, workforce }: PreparedShop,
  allocation: IndexedAllocation,
  random?: Random,
): number[] {
  return matchPeople(
    running.map(({ group, team }) => {
      const able = range(allocation.team.length).filter(
        (worker) =>
          (team ?? allocation.team[worker]) === allocation.team[worker] &&
          workforce.skills[allocation.team[worker]].includes(group),
      );
      const cost = (worker: number): number =>
        allocation.group[worker] === UNASSIGNED ? 0 : allocation.group[worker] === group || random ? 1 : 2;
      return (random?.shuffle(able) ?? able).sort((a, b) => cost(a) - cost(b));
    }),
  );
}

/** With `random`, the running steps get other machines and people than the likeliest. */
export function placementOf(prepared: PreparedShop, matrix: AllocationMatrix, random?: Random): Placement {
  const { workforce, floaters, running, indexed } = prepared;
  const allocation = indexAllocation(floaters?.everyone ?? workforce, matrix, floaters?.floats);
  if (floaters) allocation.floatsIn = floaters.floatsIn;
  const placement = { matrix, staffing: staffingOf(workforce, matrix), allocation, onRunning: [] };
  if (running.length === 0) return placement;
  const machines = machinesOfRunning(prepared, random);
  const workers = workersOfRunning(prepared, allocation, random);
  const freeAt = noResourceTimes(indexed.machineCount, allocation.team.length);
  allocation.freeAt = freeAt;
  running.forEach(({ remaining }, i) => {
    freeAt.machines[machines[i]] = remaining;
    freeAt.workers[workers[i]] = remaining;
  });
  return { ...placement, onRunning: running.map((_, i) => ({ machine: machines[i], worker: workers[i] })) };
}

/** The same staffing, filled with the teams taken in a random order. */
export function reshuffled(prepared: PreparedShop, staffing: readonly number[], random: Random): Placement {
  const { groupCount, size, skills } = prepared.workforce;
  const order = random.shuffle(range(size.length));
  const allocator = prepared.method({
    groupCount,
    size: order.map((team) => size[team]),
    skills: order.map((team) => skills[team]),
  });
  allocator.fill(staffing);
  const matrix: AllocationMatrix = [];
  allocator.matrix().forEach((row, i) => {
    matrix[order[i]] = row;
  });
  return placementOf(prepared, matrix, random);
}
