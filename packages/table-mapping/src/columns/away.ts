// Which columns of a list of leave or downtime say whose it is, and when.
import { anyOf, readHeading } from '@shopcrew/shop-tables';
import type { ProposedTable } from '../sheets/proposed-table.ts';

const LENGTH = anyOf('days, hours, duration, length, half day, tage');
const REASON = anyOf('reason, description, type, notes?, task');
const OF_SHOP = anyOf('away, holidays?, shutdowns?');

/** `owners` has the keys of the people, the machines and the groups. */
export function proposeAway(table: ProposedTable, owners: Set<string>): void {
  for (const column of table.free) {
    if (column.values.shareIn(owners) >= 0.5 && (!column.values.areNumbers || column.mayBe('who'))) {
      table.set(column, 'who');
    } else if (column.mayBe('who') && !table.with('who')?.values.filled) table.set(column, 'who');
    else if (table.kind === 'away' && column.mayBe('who') && extraOwner(table, column.index)) table.set(column, 'who');
  }
  if (table.kind !== 'away') return;
  // "From" and "To" beside a date are times of day, and "Start time" may have its date with it.
  const from = table.with('from');
  const date = table.free.find((column) => column.mayBe('from') && column.values.areDates);
  if (from && date && !from.values.areDates) {
    table.set(from, 'fromTime');
    table.set(date, 'from');
  }
  const to = table.with('to');
  if (to?.values.areClocks && !to.values.areDates && table.with('fromTime')) table.set(to, 'toTime');
  for (const [time, whole] of [
    ['fromTime', 'from'],
    ['toTime', 'to'],
  ] as const) {
    const column = table.with(time);
    if (column?.values.areDates && !table.with(whole)) table.set(column, whole);
  }
  const other = table.free.find(
    ({ heading, values }) => values.areDates || (LENGTH.test(heading.phrase) && values.saySomething),
  );
  const length = table.with('length');
  if (length && table.with('to', 'toTime')) table.set(length, 'ignore');
  if (other && !table.with('to', 'toTime', 'length')) {
    table.set(other, 'ignore', {
      message: `${other.quoted} may say when or how long they are away.`,
      done: 'It was left out, so each row lasts to the end of its day.',
      remedy: 'Add a column "To".',
      among: other.values.areDates && !/next|due|last/.test(other.heading.phrase) ? ['to'] : [],
    });
  }
  // Leave that is nobody's would close the whole shop.
  const name = table.free.find(({ values }) => !values.areDates && !values.areClocks);
  const isOfShop = OF_SHOP.test(readHeading(table.source.sheet.name).phrase) && !name?.heading.words.includes('name');
  if (name && !table.with('who') && !isOfShop) {
    const message = `No column names the people or the machines. Does ${name.quoted}? If none does, the whole shop closes.`;
    table.set(name, REASON.test(name.heading.phrase) ? 'ignore' : 'who', {
      level: 'ask',
      message,
      among: ['who', 'ignore'],
    });
  }
}

/** Whether the column has something in a row that names nobody so far. */
function extraOwner(table: ProposedTable, index: number): boolean {
  const named = table.all('who');
  return table.columns[index].values.texts.some(
    (text, at) => text !== '' && named.every(({ values }) => values.texts[at] === ''),
  );
}
