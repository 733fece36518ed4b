// Which columns hold the due date and the release, and whether numbers there are dates.
import { type Context, SERIALS } from '@shopcrew/shop-tables';
import { isEnd } from '../headings/phrases.ts';
import type { ProposedColumn, ProposedTable } from '../sheets/proposed-table.ts';
import { UNIT_CHOICES } from './units.ts';

/** In days. Due dates lie closer together than this; as minutes, they would all fall within half a day. */
const WIDEST_SPREAD = 730;

function isSerial(number: number): boolean {
  return number >= SERIALS.least && number <= SERIALS.most;
}

function areSerials({ values }: ProposedColumn): boolean {
  return values.areNumbers && values.amounts.every(isSerial);
}

/** `tables` are the jobs and the operations. One of them is enough to hold the due date. */
export function proposeDates(tables: ProposedTable[]): void {
  for (const table of tables) {
    for (const column of table.all('due', 'release')) {
      const { values, isUsual } = column;
      const isOtherwiseGiven = tables.some(
        (other) =>
          other !== table && other.all(column.role ?? 'due').some((each) => each.isUsual || other.kind === 'jobs'),
      );
      const isNoTime = values.filled > 0 && !values.areDates && !values.areLengths;
      if ((isNoTime && (!isUsual || values.areYesOrNo)) || (!isUsual && isOtherwiseGiven)) table.set(column, 'ignore');
    }
  }
  if (tables.some((table) => table.with('due'))) return;
  for (const table of tables) {
    const dated = table.free.filter((column) => column.values.areDates || areSerials(column));
    const due = dated.find((column) => column.mayBe('due')) ?? dated.find(({ heading }) => isEnd(heading));
    if (!due) continue;
    const message = `There is no due date, and ${due.quoted} may be one, or only where the work is scheduled now.`;
    table.set(
      due,
      'due',
      due.mayBe('due') ? undefined : { message, done: 'It was read as the due date.', among: ['ignore'] },
    );
    return;
  }
}

/** A spreadsheet's date that has lost its format is a number of five digits. So is a time of a month or so in minutes. */
export function proposeSerials(table: ProposedTable, { options: { unit }, isLiteral }: Context): void {
  const columns = table.all('due', 'release');
  const saysDate = columns.some(({ heading }) => /date|day|termin|datum|deadline|fecha/i.test(heading.text));
  for (const column of columns.filter(({ heading, values }) => !heading.unit && values.amounts.length > 0)) {
    const { amounts } = column.values;
    const areCompact = column.values.texts.every((text) => /^(20\d{6})?$/.test(text));
    const areLikely = !isLiteral && (areCompact || areSerials(column));
    const areClose = areCompact || Math.max(...amounts) - Math.min(...amounts) < WIDEST_SPREAD;
    const guess = saysDate || (areLikely && areClose && !unit) ? 'dates' : 'times';
    if (!areLikely && !table.decisions.given(['units', column.heading.name])) {
      if (saysDate && amounts.some(isSerial) && amounts.every((number) => isSerial(number) || number <= 2)) {
        table.units.set(column.index, 'dates');
      }
      continue;
    }
    const done = guess === 'dates' ? 'They were read as dates.' : 'They were read as times from the start.';
    const doubt = {
      place: column.place,
      message: "Its numbers look like a spreadsheet's dates.",
      done,
      among: ['dates', 'times'],
    };
    const choices = { dates: 'dates', times: "times from the start, in the durations' unit", ...UNIT_CHOICES };
    const path = ['units', column.heading.name];
    table.units.set(
      column.index,
      table.decisions.decide({ path, choices, guess, doubt: saysDate || unit ? undefined : doubt }),
    );
  }
}
