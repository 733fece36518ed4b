// A step's lock: when its run begins, on which machine, and with whom.
import type { Lock } from '@shopcrew/core-model';
import { formatMoment } from '@shopcrew/core-model/time';
import { quote, suggestName } from '@shopcrew/primitives';
import type { DateReader } from '../cells/dates.ts';
import { whenIn } from '../hours/periods.ts';
import type { Plant } from '../machines/plant.ts';
import { type Staff, teamIn } from '../people/staff.ts';
import type { Column, Table } from '../table/table.ts';

function startIn(column: Column | undefined, row: number, dates: DateReader): Lock['start'] {
  const when = whenIn(column, row, dates, true);
  return when?.isDate ? formatMoment(when.value) : when?.value;
}

function machineIn(column: Column, row: number, plant: Plant): string | undefined {
  const name = column.text(row);
  const machine = plant.machine(name);
  if (machine) return machine.id;
  if (plant.downIn(name) === undefined) column.reject(row, 'machine', () => suggestName(name, plant.machineIds));
  else {
    column.table.alert('lockedToDown', {
      place: column.place(row),
      message: `The step is locked to ${quote(name)}, which is down.`,
      done: 'Such a step may take another machine.',
      remedy: 'Lock it to another machine, or clear the cell.',
    });
  }
  return undefined;
}

/** Undefined if the table has no column for a lock. */
export function lockReader(
  table: Table<'operations'>,
  { plant, staff, dates }: { plant: Plant; staff: Staff; dates: DateReader },
): ((row: number) => Lock | undefined) | undefined {
  const starts = table.column('lockStart');
  const machines = table.column('lockMachine');
  const workers = table.column('lockWorker');
  if (!starts && !machines && !workers) return undefined;
  return (row) => {
    const start = startIn(starts, row, dates);
    const machine = machines?.text(row) ? machineIn(machines, row, plant) : undefined;
    const worker = workers?.text(row) ? teamIn(workers, row, staff) : undefined;
    if ((start ?? machine ?? worker) === undefined) return undefined;
    return { ...(start !== undefined && { start }), ...(machine && { machine }), ...(worker && { worker }) };
  };
}
