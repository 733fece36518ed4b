// The changeovers table: a row for each pair of families, or a matrix with a row for the family before and a column for the
// one after.
import { type Changeover, checkSize, type MachineGroup } from '@shopcrew/core-model';
import { suggestName } from '@shopcrew/primitives';
import { keyOf, wholeMinutes } from '@shopcrew/spreadsheet';
import { durationReader } from '../cells/durations.ts';
import { listIn } from '../lists.ts';
import { readHeading } from '../table/heading.ts';
import { isTotalLabel, type Table } from '../table/table.ts';
import type { Plant } from './plant.ts';

export interface ChangeoverRow {
  table: Table<'changeovers'>;
  row: number;
  /** Undefined if the table does not say. */
  group: MachineGroup | undefined;
  changeover: Changeover;
}

const ANY = /^(\*|-|any|all|other|others|default|else|)$/i;

type Holder = Pick<ChangeoverRow, 'group'> & { machine?: string };

/** The group or machine in the sheet's name, or in the corner of a matrix. */
function titledOwner(table: Table<'changeovers'>, plant: Plant): Holder {
  const titles = [table.layout.sheet.name, table.layout.headings[0].text].map(
    (text) => ` ${readHeading(text).phrase} `,
  );
  const isNamed = (id: string): boolean => titles.some((title) => title.includes(` ${readHeading(id).phrase} `));
  const longest = (ids: string[]): string =>
    ids
      .filter(isNamed)
      .sort((a, b) => b.length - a.length)
      .at(0) ?? '';
  const machine = plant.machine(longest(plant.machineIds));
  return machine ? { group: machine.group, machine: machine.id } : { group: plant.group(longest(plant.groupIds)) };
}

function ownersReader(table: Table<'changeovers'>, plant: Plant): (row: number) => Holder[] {
  const columns = [table.column('machine'), table.column('group')].filter((column) => column !== undefined);
  const isMatrix = table.column('timeTo') !== undefined;
  let above = [titledOwner(table, plant)];
  return (row) => {
    const column = columns.find((each) => plant.ownerOf(each.text(row)) ?? !ANY.test(each.text(row)));
    // In a matrix, the group stands beside the first row of its block.
    if (!column) return isMatrix || columns.length === 0 ? above : [{ group: undefined }];
    above = listIn(column.text(row), (name) => plant.ownerOf(name) !== undefined).flatMap((name): Holder[] => {
      const machine = column.role === 'machine' || !plant.group(name) ? plant.machine(name) : undefined;
      if (machine) return [{ group: machine.group, machine: machine.id }];
      const group = plant.group(name);
      if (!group && plant.downIn(name) === undefined) {
        column.reject(row, 'machine or group', () => suggestName(name, [...plant.groupIds, ...plant.machineIds]));
      }
      return group ? [{ group }] : [];
    });
    return above;
  };
}

export function readChangeovers(table: Table<'changeovers'>, plant: Plant, hasShifts: boolean): ChangeoverRow[] {
  const ownersIn = ownersReader(table, plant);
  const from = table.column('from');
  const to = table.column('to');

  const named = (text = ''): string | undefined =>
    (table.context.isLiteral ? text === '' : ANY.test(text)) ? undefined : text;
  const times = table
    .columns('duration', 'timeTo')
    .map((column) => ({ column, read: durationReader(column, { hasShifts }) }));
  const rows: ChangeoverRow[] = [];
  for (const row of table.rows) {
    if (!table.context.isLiteral && isTotalLabel((from ?? to)?.peek(row) ?? '')) continue;
    const owners = ownersIn(row);
    for (const { column, read } of times) {
      const isMatrix = column.role === 'timeTo';
      const minutes = /^[-–—xX]$/.test(column.peek(row)) ? 0 : read(row);
      if (minutes === undefined && !isMatrix) column.reject(row, 'time', 'Fill it in, or remove the row.');
      const head = isMatrix ? column.heading.text : undefined;
      const before = named(from ? from.text(row) : head);
      const after = named(from && isMatrix ? head : to?.text(row));
      const isDiagonal = isMatrix && before !== undefined && keyOf(before) === keyOf(after ?? '');
      if (minutes === undefined || (isDiagonal && minutes === 0)) continue;
      for (const { group, machine } of owners) {
        const changeover = {
          ...(before !== undefined && { from: before }),
          ...(after !== undefined && { to: after }),
          ...(machine !== undefined && { machine }),
          duration: wholeMinutes(minutes),
        };
        rows.push({ table, row, group, changeover });
      }
    }
    checkSize('changeovers', rows.length, table.place(row));
  }
  if (table.column('timeTo')) {
    const [down, across] = from ? ['before', 'after'] : ['after', 'before'];
    table.findings.notes.add(
      `In ${table.layout.sheet.name}, a row is the family ${down} and a column the one ${across}.`,
    );
  }
  return rows;
}
