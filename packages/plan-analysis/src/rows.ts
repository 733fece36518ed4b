// What the rows of a schedule say, whichever way they are written.
import type { Plan, ScheduledOperation, Shop } from '@shopcrew/core-model';
import { largest } from '@shopcrew/primitives';

/** The start of its changeover, if it has one. */
export function holdStart({ start, work }: ScheduledOperation): number {
  return work?.reduce((first, piece) => Math.min(first, piece.start), start) ?? start;
}

/** Days outside go by the wall clock, so a shop gives them as an outside step of no length and its wait. */
export function isOutsideByClock({ machine, start, end }: ScheduledOperation): boolean {
  return machine === '' && start === end;
}

export function piecesOf({
  work,
  worker,
  start,
  end,
}: ScheduledOperation): { worker: string; start: number; end: number }[] {
  return work ?? (worker === null || start === end ? [] : [{ worker, start, end }]);
}

/** By machine. */
export function groupsOfMachines({ machineGroups }: Shop): Map<string, string> {
  return new Map(machineGroups.flatMap(({ id, machines }) => machines.map((machine) => [machine, id])));
}

export function planEnd({ jobs }: Pick<Plan, 'jobs'>): number {
  return largest(jobs.map(({ completion }) => completion));
}
