import { type Job, LIMITS, type Shop } from '@shopcrew/core-model';
import { formatNumber, inputError } from '@shopcrew/primitives';

/** What a benchmark file holds: machines and jobs, but no people. */
export type Instance = Pick<Shop, 'machineGroups' | 'jobs'>;

/** Machines keep the numbers that the file gives them. */
export function machineName(number: number): string {
  return `M${number}`;
}

export function numberedJob(index: number, operations: Job['operations'], due = 0): Job {
  return { id: `J${index + 1}`, due, operations };
}

/** Each machine as a group of its own. */
export function singleMachines(count: number, first: number): Instance['machineGroups'] {
  return Array.from({ length: count }, (_, i) => ({ id: machineName(first + i), machines: [machineName(first + i)] }));
}

/** Gives every machine a worker, or makes the shop one group with `workers` people who can run anything. */
export function staffInstance({ machineGroups, jobs }: Instance, workers: number | undefined): Shop {
  if (workers === undefined) {
    const workerGroups = machineGroups.map(({ id, machines }) => ({
      id: `Crew ${id}`,
      size: machines.length,
      skills: [id],
    }));
    return { version: 1, machineGroups, workerGroups, jobs };
  }
  if (!Number.isInteger(workers) || workers < 1 || workers > LIMITS.workers) {
    throw inputError(
      '--workers',
      `${workers} is out of range.`,
      `Use a whole number from 1 to ${formatNumber(LIMITS.workers)}.`,
    );
  }
  if (machineGroups.some(({ machines }) => machines.length > 1)) {
    throw inputError(
      '--workers',
      'This file has parallel machines, which one group of all machines cannot express.',
      'Leave out --workers.',
    );
  }
  return {
    version: 1,
    machineGroups: [{ id: 'Shop', machines: machineGroups.flatMap(({ machines }) => machines) }],
    workerGroups: [{ id: 'Operator', size: workers, skills: ['Shop'] }],
    jobs,
  };
}
