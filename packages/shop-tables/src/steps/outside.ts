// Steps that a subcontractor does. They take time, but no machine and no person.
import { DAY } from '@shopcrew/core-model/time';
import { quote } from '@shopcrew/primitives';
import { durationReader, unitOfColumn } from '../cells/durations.ts';
import { readFlag } from '../cells/marks.ts';
import { unitOf } from '../cells/units.ts';
import { DAYS_OUTSIDE, WHERE } from '../mapping/guesses.ts';
import type { Column, Table } from '../table/table.ts';
import { shown, type StepTime } from './step-times.ts';

export interface DayLength {
  /** The shop time in a usual working day. Undefined if the shop never closes. */
  workingDay: number | undefined;
  /** Shop time is then the wall clock. */
  isLightsOut: boolean;
}

function isInDays(column: Column, row: number): boolean {
  const own = /^[\d.,]+\s*(\p{L}+)/u.exec(column.peek(row))?.[1];
  return ((own === undefined ? unitOfColumn(column) : unitOf(own)) ?? 1) >= DAY;
}

export class Outside {
  readonly #table: Table;
  readonly #marks: { column: Column; read: (word: string, row: number) => keyof typeof WHERE }[];
  readonly #leads: Column[];
  readonly #ownTimes: Column[];
  readonly #readers = new Map<Column, (row: number) => number | undefined>();

  constructor(table: Table) {
    const columns = table.columns('outside');
    this.#table = table;
    this.#leads = columns.filter(({ unit = 'marks' }) => unit !== 'marks');
    this.#ownTimes = [...table.columns('duration', 'setup'), ...(table.run ? [table.run] : [])];
    this.#marks = columns
      .filter(({ unit }) => unit === 'marks')
      .map((column) => ({ column, read: column.meanings(WHERE, table.guesses.where) }));
  }

  /** A yes or a no counts before a vendor. With neither, a step is outside if a lead time is its only time. */
  has(row: number): boolean {
    if (this.#marks.length + this.#leads.length === 0) return false;
    const filled = this.#marks.filter(({ column }) => column.peek(row) !== '');
    const said = filled.find(({ column }) => readFlag(column.peek(row)) !== undefined) ?? filled.at(0);
    if (said) return said.read(said.column.peek(row), row) === 'outside';
    return this.#leadIn(row) !== undefined && !this.#ownTimes.some((column) => /[1-9]/.test(column.peek(row)));
  }

  hasLead(row: number): boolean {
    return this.#leadIn(row) !== undefined;
  }

  /** It becomes part of a label, so a no-break space or a line end in it is a plain space. */
  vendorIn(row: number): string | undefined {
    return this.#marks.map(({ column }) => column.peek(row).replace(/\s+/g, ' ')).find(this.#table.guesses.namesVendor);
  }

  /** A lead time on a step that is done here is the ERP's allowance, unless a column says which steps are outside. */
  doubtLead(row: number): void {
    const lead = this.#marks.length === 0 ? this.#leadIn(row) : undefined;
    if (!lead) return;
    this.#table.assume(
      'leadTimes',
      { ignore: 'it counts only on a step that is outside' },
      {
        place: lead.place(row),
        message: `A step on one of your machines has a time under ${quote(lead.heading.name)}.`,
        done: 'That time was left out.',
        remedy: 'If the step is done outside, say so in a column "Outside".',
      },
    );
  }

  /**
   * Its lead time, or a duration in days. Undefined if it has neither, so that its time is read like any other.
   */
  timeIn(row: number, { workingDay, isLightsOut }: DayLength): StepTime | undefined {
    const duration = this.#table.column('duration');
    const column = this.#leadIn(row) ?? (duration?.peek(row) && isInDays(duration, row) ? duration : undefined);
    if (!column) return undefined;
    const read = this.#readers.get(column) ?? durationReader(column, { hasShifts: false });
    this.#readers.set(column, read);
    const minutes = read(row) ?? 0;
    if (!isInDays(column, row)) return { minutes, working: () => `${shown(minutes)} min outside` };
    const days = shown(minutes / DAY);
    if (workingDay === undefined) return { minutes, working: () => `${days} d outside` };
    if (column.rule('daysOutside', DAYS_OUTSIDE, row, this.#table.guesses.daysOutside(column)) === 'working') {
      this.#table.findings.notes.add(`Days outside are working days, each ${shown(workingDay / 60)} h of shop time.`);
      return { minutes: (minutes / DAY) * workingDay, working: () => `${days} working days outside` };
    }
    this.#table.findings.notes.add('Days outside run by the wall clock.');
    if (isLightsOut) return { minutes, working: () => `${days} d outside` };
    return { minutes: 0, wait: minutes, working: () => `${days} d by the wall clock, and no shop time` };
  }

  #leadIn(row: number): Column | undefined {
    return this.#leads.find((column) => /[1-9]/.test(column.peek(row)));
  }
}
