// Whether a row of the calendar is a shift or time off, by the word that describes it.
import { quote } from '@shopcrew/primitives';
import { anyOf, type Column, type Guess, type HOURS, ownerName, readHeading } from '@shopcrew/shop-tables';

const CLOSED = anyOf(
  'leave, vacation, sick, absent, absence',
  'break, lunch, dinner, tea, coffee, meal, rest, closed, closure, holiday, shutdown, maintenance, downtime, off, non working, meeting',
  '*pause, mittag*, feiertag, wartung, geschlossen, dejeuner, ferme, ferie, pausa, descanso, comida, almuerzo, festivo, cerrado',
);
const OPEN = anyOf(
  '*shift, work*, open, regular, normal, standard, overtime, ot, extra, early, late, day, days, night, nights, morning, afternoon',
  'evening, first, second, third, weekend, production, [a-d1-4], *schicht, fruh, spat, nacht, matin, soir, nuit, turno, manana, tarde, noche',
);

/** Whether the word stands only on rows for one person or machine on a date, as the reason for time off would. */
function isOnOwnDates(word: string, column: Column): boolean {
  const { table } = column;
  const days = table.columns('day', 'date', 'from');
  return table.rows.every(
    (row) =>
      column.peek(row) !== word ||
      (ownerName(table, row) !== '' && days.some((each) => /\d[-/.]\d+[-/.]\d/.test(each.peek(row)))),
  );
}

export function guessHours(word: string, column: Column): Guess<keyof typeof HOURS> {
  const { heading, role } = column;
  const message = `${quote(word)} could be a shift, or time off.`;
  const { phrase } = readHeading(word);
  // "Before lunch" is a shift, and "Lunch" is none.
  if (CLOSED.test(phrase) && !/before|after|with|incl|no |cover/.test(phrase)) return { guess: 'closed' };
  if (role === 'type' && !OPEN.test(phrase) && column.table.column('who') && isOnOwnDates(word, column)) {
    return { guess: 'closed', doubt: { message, done: 'It was read as time off.' } };
  }
  if (OPEN.test(phrase) || !/type|kind|category|reason|^(art|typ|tipo)$/.test(heading.phrase)) return { guess: 'open' };
  return { guess: 'open', doubt: { message, done: 'It was read as a shift.' } };
}
