import type { Lock, Operation, OperationOption, Shop } from './shop.ts';
import { parseMoment } from './time/wall-clock.ts';
import type { WorkingTime } from './time/working-time.ts';

/** In shop time, and negative if it is past. A moment in closed hours is the next opening. */
export function lockStartOf(lock: Lock | undefined, clock: WorkingTime | undefined): number | undefined {
  const start = lock?.start;
  return typeof start === 'string' ? clock?.toWorking(parseMoment(start) ?? 0) : start;
}

/**
 * Returns a function that names the part of a lock that a step can never take. Who is absent, pinned or on leave does not
 * count here: that makes a lock that the plan misses, and no fault in the file.
 */
export function misfitsIn(shop: Shop): (operation: Operation, lock: Lock) => 'machine' | 'worker' | undefined {
  const machinesIn = new Map(shop.machineGroups.map(({ id, machines }) => [id, machines]));
  const groupOf = new Map(shop.machineGroups.flatMap(({ id, machines }) => machines.map((machine) => [machine, id])));
  const teams = new Map(shop.workerGroups.map((team) => [team.id, team]));
  return (operation, lock) => {
    const { machine, group = '', options } = operation;
    const machines = machine === undefined ? (machinesIn.get(group) ?? []) : [machine];
    const modes = (options ?? machines.map((id) => ({ machine: id }))).filter(
      (mode) => mode.machine === (lock.machine ?? mode.machine),
    );
    if (lock.machine !== undefined && modes.length === 0) return 'machine';
    if (lock.worker === undefined) return undefined;
    const { skills = [], except = [] } = teams.get(lock.worker) ?? {};
    const isTheirs = ({
      machine: id,
      duration = operation.duration,
      unattended = operation.unattended ?? 0,
      workerGroup = lock.worker,
    }: OperationOption): boolean =>
      duration > unattended &&
      workerGroup === lock.worker &&
      skills.includes(groupOf.get(id) ?? '') &&
      !except.includes(id);
    return modes.some(isTheirs) ? undefined : 'worker';
  };
}
