import { weekdaysIn } from '../words/weekdays.ts';
import type { Draft } from './draft.ts';

/** Finds the columns that the headings leave open: one for each day of the week, dates, and further types and owners. */
export function proposeCalendar(draft: Draft, people: Set<string>): void {
  const weekdays = draft.columns.filter(({ role, heading }) => !role && weekdaysIn(heading.text)?.length === 1);
  for (const column of weekdays.length >= 5 ? weekdays : []) draft.set(column, 'weekday');
  for (const column of draft.free) {
    if (column.mayBe('who')) draft.set(column, 'who');
    else if (column.mayBe('type') || column.mayBe('shift')) draft.set(column, 'type');
    else if (
      !draft.with('day', 'date', 'weekday') &&
      column.values.texts.every((text) => text === '' || weekdaysIn(text))
    ) {
      draft.set(column, 'day');
    }
  }
  // A shift may be named after its days, and "Name" may be a person's.
  for (const column of draft.all('type', 'shift')) {
    if (!draft.with('day', 'date', 'weekday') && column.values.texts.every((text) => weekdaysIn(text))) {
      draft.set(column, 'day');
    } else if (column.role === 'type' && column.values.shareIn(people) > 0.5) draft.set(column, 'who');
  }
}
