// The machines table: a row for each machine and its group, or for each group and its count.
import { checkSize, LIMITS } from '@shopcrew/core-model';
import { listNames, optionName, quote, range } from '@shopcrew/primitives';
import { keyOf } from '@shopcrew/spreadsheet';
import { storedReader } from '../cells/fields.ts';
import { amountReader, speedReader } from '../cells/numbers.ts';
import { availabilityReader } from '../cells/words.ts';
import type { Absences } from '../hours/absences.ts';
import type { Table } from '../table/table.ts';
import type { Plant } from './plant.ts';

/** An OEE has setups and downtime in it, a speed may be in any unit, and an ERP may have allowed for it in its times. */
function doubtEfficiency(table: Table<'machines'>): void {
  for (const column of table
    .columns('efficiency')
    .filter(({ heading }) => table.layout.hasProfile || /oee|speed|nutzung/.test(heading.phrase))) {
    const read = speedReader([column]);
    if (table.rows.every((row) => (read(row) ?? 100) === 100)) continue;
    table.assume(
      'efficiency',
      { divide: 'times are divided by it' },
      {
        place: column.place(),
        message: `${quote(column.heading.name)} may not be how fast the machines work, in percent.`,
        done: 'The times of their steps were divided by it.',
        remedy: `If the times allow for it already, give ${optionName('columns', { [column.heading.name]: 'ignore' })}.`,
      },
    );
  }
}

/** A machine without a group column is a group of its own. One that is down is left out, unless it is known when it is back. */
export function readMachines(table: Table<'machines'>, plant: Plant, absences: Absences): void {
  const { notes } = table.findings;
  const machine = table.column('machine');
  const group = table.column('group');
  const count = table.column('count');
  const aliases = table.columns('alias');
  const readCount = amountReader(count, 'number of machines', LIMITS.machines, true);
  const isAvailable = availabilityReader(table);
  const readEfficiency = speedReader(table.columns('efficiency'));
  const readStored = storedReader(table);
  const awayIn = absences.columnsReader(table);
  const down: string[] = [];
  doubtEfficiency(table);
  let above = '';
  for (const row of table.rows) {
    if (table.skipsTotal(row, machine, machine && group)) continue;
    const name = machine?.text(row) ?? '';
    const groupName = group ? group.text(row) || above : name;
    const number = readCount(row) ?? 1;
    if (groupName === '') (group ?? machine)?.reject(row, 'machine group', 'Fill it in, or remove the row.');
    else if (name === '' && !count?.text(row)) machine?.reject(row, 'machine', 'Fill it in, or remove the row.');
    if (groupName === '') continue;
    if (group?.text(row) === '') {
      notes.add(`A machine with a blank group in ${table.layout.sheet.name} joins the group above it.`);
    }
    above = groupName;

    const stem = name || groupName;
    for (const alias of aliases) plant.addAlias(alias.peek(row), number === 1 ? stem : groupName);
    const away = awayIn(row, !isAvailable(row));
    if (!isAvailable(row) && !absences.endsLater([stem, groupName], away)) {
      plant.down.set(keyOf(stem), groupName);
      down.push(stem);
      continue;
    }
    if (number === 0) notes.add(`Left out ${quote(stem)}, whose count is 0.`);
    checkSize('machines', plant.machines.size + number, table.place(row));
    for (const id of range(number).map((i) => (number === 1 ? stem : `${stem} ${i + 1}`))) {
      if (!plant.machines.has(keyOf(id))) {
        const added = Object.assign(plant.add(id, groupName), {
          efficiency: readEfficiency(row),
          source: { table, row },
        });
        readStored(row, added.details);
        if (away) absences.give(added.details, away);
      } else {
        (name === '' ? group : machine)?.problem(
          row,
          `${quote(id)} is listed twice.`,
          'Give each machine its own name, or use a count column.',
        );
      }
    }
  }
  if (down.length > 0) notes.add(`Left out what is not available: ${listNames(down)}.`);
  if (plant.groups.size === 0) {
    table.findings.problem(table.layout.sheet.place, 'It lists no machine.', 'Add a row for each machine.');
  }
}
