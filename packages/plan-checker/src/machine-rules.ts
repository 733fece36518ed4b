// An operation holds its machine from its changeover to its end, and the family before it decides that changeover.
import type { CheckablePlan, Shop } from '@shopcrew/core-model';
import type { Booking, BookingRule } from './booking-rules.ts';
import { Changeovers } from './changeovers.ts';
import type { ReportFault } from './faults.ts';
import { Holds } from './overlap-rules.ts';
import type { Roster } from './roster.ts';
import { checkTask } from './task-rules.ts';

export function heldFrom({ row, operation, pieces }: Booking): number {
  return operation.status === 'running' ? 0 : Math.min(row.start, pieces.at(0)?.start ?? Infinity);
}

export function machineRule(shop: Shop, { schedule }: CheckablePlan, roster: Roster, fault: ReportFault): BookingRule {
  const first = new Map(shop.machines?.map(({ id, family }) => [id, family]));
  const changeovers = new Map(shop.machineGroups.map((group) => [group.id, new Changeovers(group)]));
  const holds = new Holds(schedule.length);
  // By hold: its booking, if that has a family.
  const withFamily: (Booking | undefined)[] = [];
  return {
    add(booking) {
      const { row, operation } = booking;
      holds.add(row.machine, row, heldFrom(booking), row.end);
      withFamily.push(operation.family === undefined ? undefined : booking);
      if (operation.family === undefined) checkTask(booking, 'changeover', 0, roster, fault);
    },
    finish() {
      const previous = holds.check('machine-overlap', fault);
      withFamily.forEach((booking, at) => {
        if (!booking) return;
        const { machine } = booking.row;
        const { family = '', status } = booking.operation;
        const from = previous[at] < 0 ? first.get(machine) : withFamily[previous[at]]?.operation.family;
        const needed = status === 'running' ? 0 : changeovers.get(booking.machineGroup)?.time(machine, from, family);
        checkTask(booking, 'changeover', needed ?? 0, roster, fault);
      });
    },
  };
}
