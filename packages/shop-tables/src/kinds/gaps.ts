// The time between a step and the next: a wait, which runs by the wall clock, and a move, which takes shop time.
import { sum } from '@shopcrew/primitives';
import { wholeMinutes } from '@shopcrew/spreadsheet';
import { durationReader, unitOfColumn } from '../cells/durations.ts';
import { rowUnitReader } from '../cells/row-units.ts';
import { MINUTES } from '../cells/units.ts';
import type { Table } from '../table/table.ts';
import type { Step } from './step.ts';

/** Returns the sum of a row's columns of that role, in whole minutes. */
export function gapReader(
  table: Table<'operations'>,
  role: 'wait' | 'move',
  hasShifts: boolean,
): (row: number) => number {
  const readers = table.columns(role).map((column) => {
    const unitOfRow = rowUnitReader(table, column, `${role}Unit`);
    const at = (row: number): number => {
      const own = unitOfRow(row);
      return own ? MINUTES[own.unit] : (unitOfColumn(column) ?? 1);
    };
    const read = durationReader(column, { at, hasShifts: hasShifts && role === 'move' });
    return (row: number) => (/^[-–—]$/.test(column.peek(row)) ? 0 : (read(row) ?? 0));
  });
  return (row) => (readers.length === 0 ? 0 : wholeMinutes(sum(readers.map((read) => read(row)))));
}

/** A move is a step of its own, with the number of the one that it follows. */
export function withMoves(steps: Step[], moveAfter: (row: number) => number): Step[] {
  return steps.flatMap((step): Step[] => {
    const { table, row, rank, operation } = step;
    const duration = moveAfter(row);
    if (duration === 0) return [step];
    table.findings.notes.add('A move time is a step of its own, in shop time, that needs no machine and no person.');
    const move = {
      outside: true,
      duration,
      ...(operation.step !== undefined && { step: operation.step }),
      name: 'Move',
    };
    return [step, { table, row, rank, operation: move, isRounded: false, working: () => `${duration} min to move` }];
  });
}
