import { weekdaysIn } from '@shopcrew/shop-tables';
import type { ProposedTable } from '../sheets/proposed-table.ts';

/** Finds the columns that the headings leave open: one for each day of the week, dates, and further types and owners. */
export function proposeCalendar(table: ProposedTable, people: Set<string>): void {
  const weekdays = table.columns.filter(({ role, heading }) => !role && weekdaysIn(heading.text)?.length === 1);
  for (const column of weekdays.length >= 5 ? weekdays : []) table.set(column, 'weekday');
  for (const column of table.free) {
    if (column.mayBe('who')) table.set(column, 'who');
    else if (column.mayBe('type') || column.mayBe('shift')) table.set(column, 'type');
    else if (
      !table.with('day', 'date', 'weekday') &&
      column.values.texts.every((text) => text === '' || weekdaysIn(text))
    ) {
      table.set(column, 'day');
    }
  }
  // A shift may be named after its days, and "Name" may be a person's.
  for (const column of table.all('type', 'shift')) {
    if (!table.with('day', 'date', 'weekday') && column.values.texts.every((text) => weekdaysIn(text))) {
      table.set(column, 'day');
    } else if (column.role === 'type' && column.values.shareIn(people) > 0.5) table.set(column, 'who');
  }
}
