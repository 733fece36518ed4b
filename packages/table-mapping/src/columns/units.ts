// The unit of each column of times: from a column of units, its heading, a flag, or else minutes.
import { listNames } from '@shopcrew/primitives';
import { type Doubt, isRun, type TableOptions } from '@shopcrew/shop-tables';
import { isTime } from '@shopcrew/spreadsheet';
import { candidatesFor } from '../headings/match.ts';
import { isLength, unitFieldOf } from '../headings/phrases.ts';
import type { ProposedColumn, ProposedTable } from '../sheets/proposed-table.ts';
import { median } from '../sheets/values.ts';
import { timeUnitNamed } from '../words/guesses.ts';

export const UNIT_CHOICES = {
  minutes: '',
  hours: '',
  seconds: '',
  days: '',
  weeks: '',
  'mm:ss': 'minutes, with 2:30 as two and a half',
};
type Unit = keyof typeof UNIT_CHOICES;

export function timeColumns(table: ProposedTable): ProposedColumn[] {
  return table.columns.filter(({ type }) => type === 'work');
}

/** "M" under "Unit" may be metres, so a lone letter counts only beside a time. */
export function proposeUnitColumns(table: ProposedTable): void {
  const times = timeColumns(table);
  const found = table.free.flatMap((column) => {
    const { heading, values, index } = column;
    const units = [...values.distinct].filter((word) => timeUnitNamed(word));
    const left = times.find((time) => time.index === index - 1);
    const field = unitFieldOf(heading);
    const isTelling = units.some((word) => word.length > 1 || word === 'h');
    const isSaid = field !== undefined && (field !== 'unit' || /time|zeit|temps|tiempo/.test(heading.phrase));
    const isUnit = isSaid
      ? !values.areLengths
      : units.length > values.distinct.size / 2 && (left ? true : field && isTelling);
    return isUnit ? [{ column, left, field: field ?? 'unit' }] : [];
  });
  const areSeveral = found.filter(({ field }) => field === 'unit').length > 1;
  for (const { column, left, field } of found) {
    const beside = left?.role === 'setup' ? 'setupUnit' : isRun(left?.role) ? 'runUnit' : 'unit';
    table.set(column, field === 'unit' && areSeveral ? beside : field);
  }
}

/** People give minutes in whole numbers, and hours with decimals. */
function looksLikeHours({ values }: ProposedColumn): boolean {
  const amounts = values.amounts.filter((number) => number > 0);
  const broken = amounts.filter((number) => !Number.isInteger(number)).length;
  return broken > 0 && Math.max(...amounts) <= 100 && (median(amounts) < 8 || broken > amounts.length / 2);
}

function looksLikeSeconds({ values }: ProposedColumn): boolean {
  const amounts = values.amounts.filter((number) => number > 0);
  return amounts.length > 2 && median(amounts) >= 1200 && amounts.every((number) => number % 30 === 0);
}

function doubtAbout(column: ProposedColumn, table: ProposedTable, unit: Unit): Omit<Doubt, 'place'> | undefined {
  const { heading, values, origin, role } = column;
  const colons = values.texts.filter((text, i) => /^\d+:\d\d$/.test(text) && !isTime(values.cells[i]));
  const isWholeMinutes =
    values.cells.some(isTime) &&
    values.cells.every((cell) => !isTime(cell) || Math.round(cell.days * 86_400) % 60 === 0);
  const saysSeconds = /mm?:ss/i.test(heading.text) && heading.unit === 'minutes';
  const mayHaveSeconds = saysSeconds
    ? isWholeMinutes
    : colons.length > 0 && (heading.unit === 'minutes' || role === 'run') && !/h:mm/i.test(heading.text);
  if (mayHaveSeconds && unit === 'minutes') {
    const message = `A time such as ${colons.at(0) ?? '2:30'} could be hours and minutes, or minutes and seconds.`;
    return {
      message,
      done: saysSeconds ? 'It was read as the workbook stores it.' : 'It was read as hours and minutes.',
      among: ['mm:ss'],
    };
  }
  if (heading.unit ?? (values.haveOwnUnit || !values.saySomething)) return undefined;
  const message = `${column.quoted} names no unit, and has ${listNames([...values.distinct], 3)}.`;
  const isUnknown = candidatesFor(table.kind, heading).length === 0 && !isLength(heading) && origin !== 'flag';
  if ((isUnknown && role !== 'timeAt') || table.decisions.isOpen(['units', heading.name])) {
    return { level: 'ask', message: `${message} Which unit is it?`, among: ['minutes', 'hours', 'seconds', 'days'] };
  }
  const isForOne = (each: ProposedColumn): boolean => each.role === 'run' || each.role === 'rate';
  const peers = timeColumns(table).filter((each) => !each.heading.unit && !isForOne(each));
  const areHours =
    role !== 'rate' && (isForOne(column) ? peers.length > 0 && peers.every(looksLikeHours) : looksLikeHours(column));
  if (!areHours && !looksLikeSeconds(column)) return undefined;
  return { message, done: 'They were read as minutes.', among: [areHours ? 'hours' : 'seconds'] };
}

export function proposeUnits(table: ProposedTable, options: TableOptions): void {
  for (const column of timeColumns(table)) {
    const { heading, role, values, index } = column;
    const ownUnits =
      table.with(role === 'setup' ? 'setupUnit' : isRun(role) ? 'runUnit' : 'unit') ?? table.with('unit');
    const isMinutesAndSeconds =
      /mm?:ss/i.test(heading.text) && heading.unit === 'minutes' && !values.cells.some(isTime);
    const stated: Unit | undefined = isMinutesAndSeconds ? 'mm:ss' : heading.unit;
    const fallback = role === 'rate' ? 'hours' : 'minutes';
    const doubt = ownUnits && !stated ? undefined : doubtAbout(column, table, stated ?? fallback);
    const guess = stated ?? (doubt?.level === 'ask' && looksLikeHours(column) ? 'hours' : fallback);
    const unit = table.decisions.decide({
      path: ['units', heading.name],
      choices: UNIT_CHOICES,
      guess,
      flag: stated || role === 'rate' ? undefined : options.unit,
      doubt: doubt && { ...doubt, place: column.place },
    });
    table.units.set(index, unit);
  }
}
