// Leave, downtime and holidays: from the away and holidays tables, and from columns beside a person or a machine.
import type { Away } from '@shopcrew/core-model';
import { DAY, formatEnd, parseMoment } from '@shopcrew/core-model/time';
import { range, shorten } from '@shopcrew/primitives';
import { keyOf } from '@shopcrew/spreadsheet';
import { wordsReader } from '../cells/words.ts';
import type { When } from '../jobs/orders.ts';
import { LEAVE } from '../mapping/guesses.ts';
import type { Column, Table } from '../table/table.ts';
import { dateOf, hoursBetween, LONGEST_RUN, type OpenHours } from './open-hours.ts';
import { everyOwner, type Owner, ownerName, type Owners, ownersReader } from './owners.ts';
import { type Period, periodIn, type Timing } from './periods.ts';

const MOST_SHOWN = 4;

/** Whole days are named by the first and the last. */
function periodText({ from, to }: Away): string {
  const [start, end] = [from, to].map((each) => parseMoment(String(each)) ?? NaN);
  if (start % DAY !== 0 || end % DAY !== 0 || end === start) return `from ${from} to ${to}`.replaceAll('T', ' ');
  return end - start === DAY
    ? `on ${dateOf(start / DAY)}`
    : `from ${dateOf(start / DAY)} through ${dateOf(end / DAY - 1)}`;
}

export class Absences {
  readonly timing: Timing;

  readonly #rows: { table: Table; row: number; period: Period }[] = [];
  /** The keys of those whom the tables have away when the plan starts. */
  readonly #awayNow = new Set<string>();
  readonly #given = new Set<Owner>();
  /** Whether any has a moment, which needs a calendar. */
  hasMoments = false;

  constructor(tables: Table[], timing: Timing) {
    this.timing = timing;

    for (const table of tables) {
      const columns = {
        from: table.column('from') ?? table.column('date'),
        to: table.column('to') ?? table.column('until'),
        fromTime: table.column('fromTime'),
        toTime: table.column('toTime'),
        length: table.column('length'),
      };
      const says = wordsReader(table.columns('status'), LEAVE, table.guesses.leave);
      for (const row of table.rows) {
        if (says(row, 'ignore')) continue;
        const period = periodIn(columns, row, timing);
        const name = ownerName(table, row);
        if (!period && name !== '') {
          (columns.from ?? columns.fromTime)?.reject(row, 'date', 'Fill it in, or remove the row.');
        }
        if (!period) continue;
        this.#rows.push({ table, row, period });
        if (this.#isNow(period)) this.#awayNow.add(keyOf(name));
      }
    }
  }

  /** Whether someone who is marked as down or absent is away now, and has a time to be back. */
  endsLater(names: string[], own: Period | undefined): boolean {
    if (this.timing.isLiteral) return false;
    return (own !== undefined && this.#isNow(own)) || names.some((name) => this.#awayNow.has(keyOf(name)));
  }

  /** Returns the period in a row of the machines or the skills. Someone who is out with no end in sight has none. */
  columnsReader(table: Table): (row: number, isOut: boolean) => Period | undefined {
    const columns = table.columns('away').filter(({ unit }) => unit !== undefined);
    const from = columns.find(({ unit }) => unit === 'from');
    const to = columns.find(({ unit }) => unit !== 'from');
    return (row, isOut) => {
      if (!from?.text(row) || to?.text(row)) return periodIn({ from, to }, row, this.timing);
      if (!isOut) this.#warnOfNoEnd(from, row);
      return isOut ? undefined : periodIn({ from, to }, row, this.timing);
    };
  }

  /** What is over before the plan starts changes nothing. */
  give(owner: Owner, { from, to }: Period): void {
    if (!this.timing.isLiteral && this.#fromStart(to) <= 0) return;
    const written = ({ value, isDate }: When): Away['from'] => (isDate ? formatEnd(value) : value);
    owner.away ??= [];
    owner.away.push({ from: written(from), to: written(to) });
    this.hasMoments ||= from.isDate || to.isDate;
    this.#given.add(owner);
  }

  /** Gives each row of the tables to its people or machines, or takes it from the hours of the whole shop. */
  share(known: Owners, hours: OpenHours): void {
    const readers = new Map<Table, ReturnType<typeof ownersReader>>();
    for (const { table, row, period } of this.#rows) {
      const ownersIn = readers.get(table) ?? ownersReader(table, known);
      readers.set(table, ownersIn);
      const isDated = period.from.isDate && period.to.isDate;
      const owners = ownersIn(row) ?? (isDated ? undefined : everyOwner(known));
      if (!owners) this.#close(table, row, period, hours);
      for (const owner of owners ?? []) this.give(owner, period);
    }
  }

  describe(): string | undefined {
    const periods = [...this.#given].flatMap(({ id, away = [] }) =>
      away.map((period) => `${shorten(id, 40)} ${periodText(period)}`),
    );
    const more = periods.length > MOST_SHOWN ? `; and ${periods.length - MOST_SHOWN} more` : '';
    return periods.length > 0 ? `Away: ${periods.slice(0, MOST_SHOWN).join('; ')}${more}.` : undefined;
  }

  #close(table: Table, row: number, { from, to }: Period, hours: OpenHours): void {
    if (to.value - from.value > LONGEST_RUN * DAY) {
      table.findings.problem(table.place(row), 'The shop would be closed for more than a year.', 'Check the date.');
      return;
    }
    if (table.layout.kind === 'away') {
      table.findings.notes.add(`A row of ${table.layout.sheet.name} that names nobody closes the whole shop.`);
    }
    const first = Math.ceil(from.value / DAY);
    const end = Math.floor(to.value / DAY);
    for (const i of range(Math.max(0, end - first))) hours.closed.add(dateOf(first + i));
    const parts =
      end < first
        ? [[from.value, to.value]]
        : [
            [from.value, first * DAY],
            [end * DAY, to.value],
          ];
    for (const [start, stop] of parts) if (start < stop) hours.breaks.push(...hoursBetween(start, stop));
  }

  #warnOfNoEnd(from: Column, row: number): void {
    from.table.assume(
      'withoutEnd',
      { day: 'it lasts that day' },
      {
        place: from.place(row),
        message: 'A time away has a start, but no end.',
        done: 'It was taken to last that day.',
        remedy: 'Give its last day too.',
      },
    );
  }

  #fromStart({ value, isDate }: When): number {
    return isDate ? value - this.timing.start : value;
  }

  #isNow({ from, to }: Period): boolean {
    return this.#fromStart(from) <= 0 && this.#fromStart(to) > 0;
  }
}
