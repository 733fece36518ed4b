// An operation holds its machine from its changeover to its end, and the family before it decides that changeover.
import type { Changeover, Shop } from '@shopcrew/core-model';
import { quote } from '@shopcrew/primitives';
import { listIn, type ReportFault, stepName } from './faults.ts';
import type { Booking, Roster } from './roster.ts';
import { checkTask } from './task-rules.ts';

function heldFrom({ row, operation, pieces }: Booking): number {
  return operation.status === 'running' ? 0 : Math.min(row.start, pieces.at(0)?.start ?? Infinity);
}

/** Returns the time to go from one family to another. Only the rows that could lead to the second are looked at. */
function changeoverFinder(
  changeovers: Changeover[],
): (machine: string, from: string | undefined, to: string) => number {
  const rowsTo = new Map<string | undefined, number[]>();
  changeovers.forEach(({ to }, i) => listIn(rowsTo, to).push(i));
  return (machine, from, to) => {
    const matches = (i: number): boolean =>
      (changeovers[i].machine ?? machine) === machine && (changeovers[i].from ?? from) === from;
    const firstTo = (family: string | undefined): number => rowsTo.get(family)?.find(matches) ?? Infinity;
    const first = from === to ? Infinity : Math.min(firstTo(to), firstTo(undefined));
    return first === Infinity ? 0 : changeovers[first].duration;
  };
}

export function checkMachines(shop: Shop, bookings: Booking[], roster: Roster, fault: ReportFault): void {
  const families = new Map(shop.machines?.map(({ id, family }) => [id, family]));
  const finders = new Map(shop.machineGroups.map(({ id, changeovers = [] }) => [id, changeoverFinder(changeovers)]));
  const byMachine = new Map<string, Booking[]>();
  for (const booking of bookings) listIn(byMachine, booking.row.machine).push(booking);
  for (const [machine, own] of byMachine) {
    let family = families.get(machine);
    let latest: Booking | undefined;
    for (const booking of own.sort((a, b) => heldFrom(a) - heldFrom(b))) {
      const { row, operation, machineGroup } = booking;
      if (latest && heldFrom(booking) < latest.row.end) {
        const other = `step ${latest.row.operation} of job ${quote(latest.row.job)}`;
        fault(
          'machine-overlap',
          `${stepName(row)} takes ${quote(machine)} at ${heldFrom(booking)}, but it is busy with ${other} until ${latest.row.end}.`,
        );
      }
      if (!latest || row.end > latest.row.end) latest = booking;
      const needed =
        operation.family === undefined || operation.status === 'running'
          ? 0
          : finders.get(machineGroup)?.(machine, family, operation.family);
      checkTask(booking, 'changeover', needed ?? 0, roster, fault);
      family = operation.family;
    }
  }
}
