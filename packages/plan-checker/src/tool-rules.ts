// An operation holds one of each of its tools for as long as it holds its machine, and no more are held than the shop has.
import type { Shop } from '@shopcrew/core-model';
import { quote } from '@shopcrew/primitives';
import type { BookingRule } from './booking-rules.ts';
import { type ReportFault, stepName } from './faults.ts';
import type { Row } from './job-rules.ts';
import { heldFrom } from './machine-rules.ts';
import { listIn } from './maps.ts';

export function toolRule({ tools = [] }: Shop, fault: ReportFault): BookingRule {
  const holds = new Map<string, { row: Row; from: number }[]>();
  return {
    add(booking) {
      const { row, operation } = booking;
      for (const tool of operation.tools ?? []) listIn(holds, tool).push({ row, from: heldFrom(booking) });
    },
    finish() {
      for (const { id, count = 1 } of tools) {
        const own = (holds.get(id) ?? []).sort((a, b) => a.from - b.from);
        const ends = Float64Array.from(own, ({ row }) => row.end).sort();
        let returned = 0;
        own.forEach(({ row, from }, taken) => {
          while (ends[returned] <= from) returned++;
          if (taken - returned < count) return;
          fault('tool', `${stepName(row)} takes ${quote(id)} at ${from}, when none is free. The shop has ${count}.`);
        });
      }
    },
  };
}
