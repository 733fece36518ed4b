import {
  ableWorkers,
  ANY_MACHINE,
  type IndexedAllocation,
  machinesIn,
  matchPeople,
  noResourceTimes,
  UNASSIGNED,
} from '@shopcrew/core-model/indexed';
import { type Random, range } from '@shopcrew/primitives';
import type { PreparedShop } from './prepared-shop.ts';

/** By machine: the end of the running step that names it. That holds in every plan, so a bound may use it. */
export function namedMachinesFreeAt({ indexed, running }: PreparedShop): Float64Array {
  const freeAt = new Float64Array(indexed.machineCount).fill(-Infinity);
  for (const { job, remaining } of running) {
    const machine = indexed.machine[indexed.firstOperation[job]];
    if (machine !== ANY_MACHINE) freeAt[machine] = remaining;
  }
  return freeAt;
}

/** A running step that names no machine is put on the free one that has least work of its own or, with `random`, on any. */
function machinesOfRunning(prepared: PreparedShop, random?: Random): number[] {
  const { indexed, running } = prepared;
  const work = namedMachinesFreeAt(prepared).map((freeAt) => (freeAt > 0 ? Infinity : (random?.fraction() ?? 0)));
  indexed.machine.forEach((machine, op) => {
    if (machine !== ANY_MACHINE && !random) work[machine] += indexed.duration[op];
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

/**
 * Prefers someone who has no group, then someone of the step's own group, where a machine is taken anyway. With
 * `random`, any of those who have a group may come next, and the steps choose in any order.
 */
function workersOfRunning(
  { running, workforce, floaters }: PreparedShop,
  allocation: IndexedAllocation,
  random?: Random,
): number[] {
  const candidates = ableWorkers(running, floaters?.everyone ?? workforce).map((able, step) => {
    const cost = (worker: number): number => {
      if (allocation.group[worker] === UNASSIGNED) return 0;
      return random || allocation.group[worker] === running[step].group ? 1 : 2;
    };
    return (random?.shuffle(able) ?? able).sort((a, b) => cost(a) - cost(b));
  });
  const order = random?.shuffle(range(running.length)) ?? range(running.length);
  const workers: number[] = [];
  matchPeople(order.map((step) => candidates[step])).forEach((worker, i) => {
    workers[order[i]] = worker;
  });
  return workers;
}

/** Gives each running step its machine and its person: the likeliest or, with `random`, often others. */
export function withRunningSteps(
  prepared: PreparedShop,
  allocation: IndexedAllocation,
  random?: Random,
): IndexedAllocation {
  const { running, indexed } = prepared;
  if (running.length === 0) return allocation;
  const sometimes = (): Random | undefined => (random?.below(2) === 0 ? random : undefined);
  const machines = machinesOfRunning(prepared, sometimes());
  const workers = workersOfRunning(prepared, allocation, sometimes());
  const freeAt = noResourceTimes(indexed.machineCount, allocation.team.length);
  running.forEach(({ remaining }, i) => {
    freeAt.machines[machines[i]] = remaining;
    freeAt.workers[workers[i]] = remaining;
  });
  return { ...allocation, freeAt, onRunning: running.map((_, i) => ({ machine: machines[i], worker: workers[i] })) };
}
