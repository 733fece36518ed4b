// The calendar table: a row for each shift or break, on a day of the week or a date, and a row without hours for a closed date.
import { DAY, parseDate, weekdayOf, WEEKDAYS } from '@shopcrew/core-model/time';
import { quote, range } from '@shopcrew/primitives';
import { keyOf, parseTimeOfDay } from '@shopcrew/spreadsheet';
import type { DateReader } from '../cells/dates.ts';
import { durationReader } from '../cells/durations.ts';
import { readMark } from '../cells/marks.ts';
import { timeIn } from '../cells/times-of-day.ts';
import { unitOf } from '../cells/units.ts';
import { weekdaysIn } from '../cells/weekdays.ts';
import { wordsReader } from '../cells/words.ts';
import { anyOf } from '../fields/headings.ts';
import type { When } from '../jobs/orders.ts';
import { asChoices } from '../lists.ts';
import { HOURS } from '../mapping/guesses.ts';
import { readHeading } from '../table/heading.ts';
import type { Column, Table } from '../table/table.ts';
import type { Absences } from './absences.ts';
import { dateOf, type Hours, hoursBetween, hoursOf, isWeekly, LONGEST_RUN } from './open-hours.ts';
import { areShopHours, type Owner, type Owners, ownersReader } from './owners.ts';
import type { Rota } from './rota.ts';

const WEEKS = { 'Mon-Fri': '', 'Mon-Sat': '', 'Mon-Sun': '' };
const DAY_NAMES = { ...WEEKS, ...asChoices(WEEKDAYS) };
const DAY_REMEDY = 'Write Mon to Sun, or a date such as 2027-03-08.';

function isOvertime(word: string): boolean {
  return anyOf('overtime, ot, extra, uberstunde*').test(readHeading(word).phrase);
}

/** The last day of a run. One that ends at 00:00 does not reach into that day. */
function lastDay(until: Column | undefined, row: number, first: number, dates: DateReader): number {
  if (!until?.text(row)) return first;
  const end = dates.read(until, row);
  if (!end || end.moment < first * DAY) {
    until.reject(row, 'last date', 'Write a date such as 2027-03-08, not before the first.');
  }
  return end ? Math.max(first, Math.floor((end.moment - Number(end.hasTime)) / DAY)) : first;
}

/** Returns the days of the week or the dates that a row is for. Undefined if the table does not say. */
function daysReader(table: Table<'calendar'>, dates: DateReader): (row: number) => string[] | undefined {
  const day = table.column('day');
  const date = table.column('date');
  const weekdays = table.columns('weekday');
  const otherName = day?.meanings<string>(DAY_NAMES, (word) => ({
    guess: 'Mon-Fri',
    doubt: { level: 'ask', message: `${quote(word)} is no day.`, remedy: DAY_REMEDY },
  }));
  let days: string[] | undefined;
  return (row) => {
    const ticked = weekdays
      .filter((column) => column.text(row) === '1' || readMark(column.cell(row)))
      .flatMap(({ heading }) => weekdaysIn(heading.text) ?? []);
    const column = date?.text(row) ? date : (day ?? date);
    if (weekdays.length > 0 && !column?.text(row)) return ticked;
    // A blank day continues the one above, as merged cells leave it.
    if (!column || (column.text(row) === '' && days)) return days;
    const dated = dates.read(column, row);
    if (!dated) {
      const text = column.text(row);
      days =
        weekdaysIn(text) ??
        (/^\p{L}[^\d]*$/u.test(text) && column === day ? weekdaysIn(otherName?.(text, row) ?? '') : undefined);
      if (!days) column.reject(row, 'day', DAY_REMEDY);
      return days ?? [];
    }
    const first = Math.floor(dated.moment / DAY);
    const length = lastDay(table.column('until'), row, first, dates) - first + 1;
    const wanted = weekdays.length > 0 ? ticked : WEEKDAYS;
    const run = range(Math.min(length, LONGEST_RUN)).map((i) => first + i);
    days =
      length > LONGEST_RUN ? [...wanted] : run.filter((each) => wanted.includes(WEEKDAYS[weekdayOf(each)])).map(dateOf);
    return days;
  };
}

function workingDays(table: Table<'calendar'>): string[] {
  const doubt = {
    place: table.layout.sheet.place,
    message: 'The shifts name no days.',
    done: 'They were taken to run Monday to Friday.',
  };
  return weekdaysIn(table.rule('days', WEEKS, 'Mon-Fri', doubt)) ?? [];
}

/** Returns the breaks that a shift's own row gives it. */
function breaksReader(table: Table<'calendar'>, dates: DateReader): (row: number, shift: Hours) => Hours[] {
  const length = table.column('breakLength');
  const readLength = durationReader(length, { at: () => unitOf(length?.heading.unit ?? '') ?? 1, hasShifts: true });
  return (row, shift) => {
    const range =
      length
        ?.text(row)
        .split(/\s*[-–]\s*/)
        .map(parseTimeOfDay) ?? [];
    const isRange = range.length === 2 && range.every((time) => time !== undefined);
    const minutes = isRange || readMark(length?.cell(row)) === false ? undefined : readLength(row);
    const from = isRange ? range[0] : timeIn(table.column('breakFrom'), row, dates)?.minutes;
    const to = isRange ? range[1] : timeIn(table.column('breakTo'), row, dates)?.minutes;
    if (from !== undefined && (to ?? minutes) !== undefined) {
      return [hoursOf(shift.day, from, to ?? from + Math.ceil(minutes ?? 0))];
    }
    if (!minutes || !length) return [];
    const choices = { middle: 'a break in the middle of the shift', ignore: 'no break' };
    const doubt = {
      place: length.place(row),
      message: 'The break has a length, but no time of day.',
      done: 'It was put in the middle of its shift.',
    };
    const start = Math.floor((shift.from + shift.to - minutes) / 2);
    return table.rule('breaks', choices, 'middle', doubt) === 'middle'
      ? [{ day: shift.day, from: start, to: start + Math.ceil(minutes) }]
      : [];
  };
}

/** Returns a row's shift name. Without a column for it, that is a word under the type that a person or a machine has as theirs. */
function namesReader(table: Table<'calendar'>, rota: Rota): (row: number) => string | undefined {
  const column =
    table.column('shift') ??
    table.columns('type').find((type) => table.rows.some((row) => rota.wanted.has(keyOf(type.peek(row)))));
  return (row) => (column?.text(row) ? rota.spelt(column.text(row)) : undefined);
}

/** On a date it is time away, and on a day of the week a break in their own hours. */
function takeOff(owner: Owner, spans: Hours[], rota: Rota, absences: Absences): void {
  for (const span of spans) {
    const date = parseDate(span.day);
    const at = (minutes: number): When => ({ value: (date ?? 0) * DAY + minutes, isDate: true });
    if (date === undefined) rota.hoursOf(owner).breaks.push({ ...span, name: undefined });
    else absences.give(owner, { from: at(span.from), to: at(span.to) });
  }
}

export function readCalendar(table: Table<'calendar'>, rota: Rota, known: Owners, absences: Absences): void {
  const { dates } = absences.timing;
  const hours = rota.shop;
  const from = table.column('from');
  const to = table.column('to');
  const readDays = daysReader(table, dates);
  const readBreaks = breaksReader(table, dates);
  const readName = namesReader(table, rota);
  const ownersIn = areShopHours(table, known) ? undefined : ownersReader(table, known);
  const isWanted = (word: string): boolean => table.context.isLiteral || rota.wanted.has(keyOf(word));
  const isShiftOfSomeone = (column: Column, row: number): boolean =>
    column.role === 'shift' ? isWanted(column.text(row)) : rota.wanted.has(keyOf(column.text(row)));
  const types = table.columns('type', 'shift');
  const says = wordsReader(types, HOURS, (word, column) =>
    isWanted(word) ? { guess: 'open' } : table.guesses.hours(word, column),
  );
  const areBreaks =
    table.guesses.namesBreaks(table.layout.sheet.name) &&
    !/shift/i.test(table.layout.sheet.name) &&
    table.rule('rows', HOURS, 'closed') === 'closed';
  const closedIn = new Map<string, number>();
  for (const row of table.rows) {
    const days = readDays(row);
    const owners = ownersIn?.(row);
    const name = readName(row);
    const opens = timeIn(from, row, dates);
    const closes = timeIn(to, row, dates);
    if (!opens || !closes) {
      if (opens ?? closes) {
        (opens ? to : from)?.reject(row, 'time of day', 'Give both times, or neither for a closed day.');
      }
      // A note below the table closes nothing, though a blank day continues the one above.
      if (table.columns('day', 'date', 'weekday').every((column) => column.peek(row) === '')) continue;
      const whole = (days ?? []).map((day) => ({ day, from: 0, to: DAY }));
      for (const owner of owners ?? []) takeOff(owner, whole, rota, absences);
      for (const day of owners ? [] : (days ?? []).filter((each) => /^\d/.test(each))) {
        // A shift that is called off may run over midnight.
        if (name !== undefined && isWanted(name)) hours.breaks.push({ day, name, from: 0, to: 2 * DAY });
        else closedIn.set(day, row);
      }
      continue;
    }
    const isClosed = areBreaks || says(row, 'closed');
    const isDated =
      opens.day !== undefined &&
      closes.day !== undefined &&
      (!days || days.every((day) => day === dateOf(opens.day ?? 0)));
    const spans = (
      isDated
        ? hoursBetween((opens.day ?? 0) * DAY + opens.minutes, (closes.day ?? 0) * DAY + closes.minutes)
        : (days ?? (isClosed ? WEEKDAYS : workingDays(table))).map((day) => hoursOf(day, opens.minutes, closes.minutes))
    ).map((span) => ({ ...span, name }));
    if (isClosed) {
      if (!owners) hours.breaks.push(...spans);
      for (const owner of owners ?? []) takeOff(owner, spans, rota, absences);
      continue;
    }
    const breaks = spans.flatMap((shift) => readBreaks(row, shift)).map((span) => ({ ...span, name }));
    const isNamedOvertime = types.some((column) => isOvertime(column.text(row)) && !isShiftOfSomeone(column, row));
    if (isNamedOvertime && !spans.some(isWeekly)) {
      rota.overtime.push({ owners, name: name !== undefined && isWanted(name) ? name : undefined, spans, breaks });
      continue;
    }
    const isExtra = owners !== undefined && isNamedOvertime;
    for (const each of owners?.map((owner) => rota.hoursOf(owner)) ?? [hours]) {
      each.open.push(...spans.map((span) => ({ ...span, isExtra })));
      each.breaks.push(...breaks);
    }
  }
  for (const [day, row] of closedIn) {
    hours.closed.add(day);
    if (!hours.open.some((shift) => shift.day === day)) continue;
    (table.column('day') ?? table.column('date'))?.problem(
      row,
      `${quote(day)} is closed here, but has a shift in another row.`,
      'Remove one of the two.',
    );
  }
  if (hours.open.length + rota.overtime.length === 0 && table.faulty.size === 0 && !ownersIn && !areBreaks) {
    table.findings.problem(
      table.layout.sheet.place,
      'The calendar has no open time.',
      'Add a shift, such as Mon from 08:00 to 16:00.',
    );
  }
}
