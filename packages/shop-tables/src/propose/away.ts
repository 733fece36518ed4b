// Which columns of a list of leave or downtime say whose it is, and when.
import { anyOf, readHeading } from '../headings/heading.ts';
import type { Draft } from './draft.ts';

const LENGTH = anyOf('days, hours, duration, length, half day, tage');
const REASON = anyOf('reason, description, type, notes?, task');
const OF_SHOP = anyOf('away, holidays?, shutdowns?');

/** `owners` has the keys of the people, the machines and the groups. */
export function proposeAway(draft: Draft, owners: Set<string>): void {
  for (const column of draft.free) {
    if (column.values.shareIn(owners) >= 0.5 && (!column.values.areNumbers || column.mayBe('who'))) {
      draft.set(column, 'who');
    } else if (column.mayBe('who') && !draft.with('who')?.values.filled) draft.set(column, 'who');
    else if (draft.kind === 'away' && column.mayBe('who') && extraOwner(draft, column.index)) draft.set(column, 'who');
  }
  if (draft.kind !== 'away') return;
  // "From" and "To" beside a date are times of day, and "Start time" may have its date with it.
  const from = draft.with('from');
  const date = draft.free.find((column) => column.mayBe('from') && column.values.areDates);
  if (from && date && !from.values.areDates) {
    draft.set(from, 'fromTime');
    draft.set(date, 'from');
  }
  const to = draft.with('to');
  if (to?.values.areClocks && !to.values.areDates && draft.with('fromTime')) draft.set(to, 'toTime');
  for (const [time, whole] of [
    ['fromTime', 'from'],
    ['toTime', 'to'],
  ] as const) {
    const column = draft.with(time);
    if (column?.values.areDates && !draft.with(whole)) draft.set(column, whole);
  }
  const other = draft.free.find(
    ({ heading, values }) => values.areDates || (LENGTH.test(heading.phrase) && values.saySomething),
  );
  const length = draft.with('length');
  if (length && draft.with('to', 'toTime')) draft.set(length, 'ignore');
  if (other && !draft.with('to', 'toTime', 'length')) {
    draft.set(other, 'ignore', {
      level: 'warn',
      message: `${other.quoted} may say when or how long they are away.`,
      done: 'It was left out, so each row lasts to the end of its day.',
      remedy: 'Add a column "To".',
      among: other.values.areDates && !/next|due|last/.test(other.heading.phrase) ? ['to'] : [],
    });
  }
  // Leave that is nobody's would close the whole shop.
  const name = draft.free.find(({ values }) => !values.areDates && !values.areClocks);
  const isOfShop = OF_SHOP.test(readHeading(draft.source.sheet.name).phrase) && !name?.heading.words.includes('name');
  if (name && !draft.with('who') && !isOfShop) {
    const message = `No column names the people or the machines. Does ${name.quoted}? If none does, the whole shop closes.`;
    draft.set(name, REASON.test(name.heading.phrase) ? 'ignore' : 'who', {
      level: 'ask',
      message,
      among: ['who', 'ignore'],
    });
  }
}

/** Whether the column has something in a row that names nobody so far. */
function extraOwner(draft: Draft, index: number): boolean {
  const named = draft.all('who');
  return draft.columns[index].values.texts.some(
    (text, at) => text !== '' && named.every(({ values }) => values.texts[at] === ''),
  );
}
