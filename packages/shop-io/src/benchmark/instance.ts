import { type Job, LIMITS, type MachineGroup, type Operation, type Shop } from '@shopcrew/core-model';
import { formatNumber, inputError, optionName } from '@shopcrew/primitives';

/** What a benchmark file holds: machines and jobs, and seldom people. */
export type Instance = Pick<Shop, 'machineGroups' | 'jobs'> & Partial<Pick<Shop, 'workerGroups'>>;

/** Machines keep the numbers that the file gives them. */
export function machineName(number: number): string {
  return `M${number}`;
}

export function workerName(number: number): string {
  return `W${number}`;
}

/** People move freely between the machines of one group. */
export function oneGroup(machines: string[]): MachineGroup {
  return { id: 'Shop', machines };
}

export function numberedJob(index: number, operations: Job['operations'], due = 0): Job {
  return { id: `J${index + 1}`, due, operations };
}

/** Each machine as a group of its own. */
export function singleMachines(count: number, first: number): Instance['machineGroups'] {
  return Array.from({ length: count }, (_, i) => ({ id: machineName(first + i), machines: [machineName(first + i)] }));
}

/** Gives every machine a worker, or makes the shop one group with `workers` people who can run anything. */
export function staffInstance({ machineGroups, workerGroups: own, jobs }: Instance, workers: number | undefined): Shop {
  if (own) {
    if (workers !== undefined) {
      throw inputError(optionName('workers'), 'This file has its own workers.', 'Leave it out.');
    }
    return { version: 1, machineGroups, workerGroups: own, jobs };
  }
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
      optionName('workers'),
      `${workers} is out of range.`,
      `Use a whole number from 1 to ${formatNumber(LIMITS.workers)}.`,
    );
  }
  const machinesOf = new Map(machineGroups.map(({ id, machines }) => [id, machines]));
  const withoutGroup = (operation: Operation): Operation => {
    const machines = operation.group === undefined ? undefined : machinesOf.get(operation.group);
    return machines ? { duration: operation.duration, options: machines.map((machine) => ({ machine })) } : operation;
  };
  const all = oneGroup(machineGroups.flatMap(({ machines }) => machines));
  return {
    version: 1,
    machineGroups: [all],
    workerGroups: [{ id: 'Operator', size: workers, skills: [all.id] }],
    jobs: jobs.map((job) => ({ ...job, operations: job.operations.map(withoutGroup) })),
  };
}
