// How long a step still takes: its duration, or else its setup and its run time, less what is done. Times are rounded up
// once, at the end.
import { LIMITS } from '@shopcrew/core-model';
import { formatNumber, quote } from '@shopcrew/primitives';
import { unitOfColumn } from '../cells/durations.ts';
import { amountReader } from '../cells/numbers.ts';
import { rowUnitReader, timesReader, type TimeUnit } from '../cells/row-units.ts';
import { MINUTES } from '../cells/units.ts';
import { type Field, fieldOf } from '../fields/tables.ts';
import type { Run } from '../fields/work.ts';
import type { Order } from '../jobs/orders.ts';
import type { Column, Table } from '../table/table.ts';

export type Reader = (row: number) => number | undefined;
type Read = 'duration' | 'setup' | 'run' | 'rate' | 'remaining' | 'workLeft' | Amount;
type Amount = 'quantity' | 'quantityDone' | 'quantityLeft' | 'lotSize' | 'percentDone';

/** The minutes of a step, and the sum that gave them, for a person to check. */
export interface StepTime {
  minutes: number;
  /** The part of them that is setup. */
  setup?: number;
  /** The share of the pieces that is still to make. Default: all. */
  share?: number;
  /** The table gives them as the time that is left. */
  isLeft?: boolean;
  /** The last of them, which need no person. */
  unattended?: number;
  /** The time by the wall clock that follows them. */
  wait?: number;
  working: () => string;
}

const PIECES: Partial<Record<Run, number>> = { runPer100: 100, runPer1000: 1000 };

export function shown(number: number): string {
  return formatNumber(Number(number.toFixed(3)));
}

export class StepTimes {
  readonly #table: Table<'operations'>;
  readonly #hasQuantities: boolean;
  readonly #hasShifts: boolean;
  readonly #run: Column | undefined;
  readonly #runUnit: (row: number) => TimeUnit | undefined;
  readonly #read: Record<Read, Reader>;
  /** The percentage that stands for all. A workbook stores 100% as 1. */
  readonly #whole: number;
  readonly #hasProgress: boolean;
  /** A column may give a share of the run, so the setup must be known apart. */
  readonly #hasShares: boolean;
  readonly #across = new Map<Column, Reader>();

  constructor(table: Table<'operations'>, hasQuantities: boolean, hasShifts: boolean) {
    this.#table = table;
    this.#hasQuantities = hasQuantities;
    this.#hasShifts = hasShifts;
    this.#run = table.run;
    // A total in hours has no use for the code that says how it was worked out.
    const isTotal = table.run?.role === 'runTotal' && table.run.heading.unit !== undefined;
    this.#runUnit = rowUnitReader(isTotal ? undefined : table.run);
    const times = (role: Field<'operations'>): Reader => timesReader(table.column(role), hasShifts);
    const amounts = (column: Column | undefined, what = 'quantity'): Reader =>
      amountReader(column, what, LIMITS.time, false);
    const percent = table.column('percentDone');
    this.#read = {
      duration: times('duration'),
      setup: times('setup'),
      remaining: times('remaining'),
      workLeft: times('workLeft'),
      run: timesReader(table.run, hasShifts, this.#runUnit),
      rate: amounts(table.run, 'rate'),
      quantity: amounts(table.column('quantity')),
      quantityDone: amounts(table.column('quantityDone')),
      quantityLeft: amounts(table.column('quantityLeft')),
      lotSize: amounts(table.column('lotSize')),
      percentDone: amounts(percent, 'percentage'),
    };
    const isShare = percent && table.rows.every((row) => /^(0([.,]\d+)?|1([.,]0+)?|)$/.test(percent.peek(row)));
    this.#hasShares = table.layout.roles.some((role) => fieldOf('operations', role)?.type === 'timeOrShare');
    this.#whole = isShare ? 1 : 100;
    this.#hasProgress = table.columns('quantityDone', 'quantityLeft', 'percentDone').length > 0;
  }

  /** The first quantity on a job's rows serves its rows that have none. It is read only if a time depends on it. */
  quantityReader(rows: number[], order: Order): Reader {
    let common: { quantity: number | undefined } | undefined;
    return (row) => {
      const own = this.#read.quantity(row);
      if (own !== undefined) return own;
      const first = common ? undefined : rows.find((each) => this.#read.quantity(each) !== undefined);
      common ??= { quantity: first === undefined ? order.quantity : this.#read.quantity(first) };
      return common.quantity;
    };
  }

  /** Undefined if all the step's pieces are done. */
  of(row: number, order: Order, quantityOf: Reader, isRunning: boolean): StepTime | undefined {
    const left = this.#timeLeft(row, isRunning);
    if (left !== undefined) return { minutes: left, isLeft: true, working: () => `${shown(left)} min left` };
    return this.whole(row, order, quantityOf, isRunning);
  }

  /** Whether the row gives any time but that which is left. */
  hasTime(row: number): boolean {
    return [...this.#table.columns('duration', 'setup'), this.#run].some((column) =>
      /[1-9]/.test(column?.peek(row) ?? ''),
    );
  }

  /** As `of`, whatever time the table says is left. */
  whole(row: number, order: Order, quantityOf: Reader, isRunning: boolean): StepTime | undefined {
    const share = this.#hasProgress || order.quantityDone ? this.#shareLeft(row, order, quantityOf) : 1;
    if (share === 0) return undefined;
    const whole = this.#read.duration(row);
    if (whole !== undefined && share === 1) {
      const setup = this.#hasShares ? Math.min(whole, this.#read.setup(row) ?? 0) : 0;
      return { minutes: whole, setup, working: () => `${shown(whole)} min` };
    }

    const setup = this.#read.setup(row);
    const run = whole === undefined ? this.#runTime(row, order, quantityOf) : undefined;
    const main =
      this.#table.column('duration') ?? this.#run ?? this.#table.column('setup') ?? this.#table.column('workLeft');
    if (whole === undefined && setup === undefined && !run) {
      main?.reject(row, 'duration', 'Fill it in. Write 0 for a step that takes no time.');
    }
    const fixed = Math.min(setup ?? 0, whole ?? Infinity);
    const varying = whole === undefined ? (run?.minutes ?? 0) : whole - fixed;
    // A machine that has made some of the pieces, and is still on the step, has been set up.
    const toSetUp = isRunning && share < 1 ? 0 : fixed;
    const minutes = toSetUp + varying * share;
    if (minutes > LIMITS.time) main?.problem(row, 'The step takes too long.', 'Check its quantity and its run time.');
    const working = (): string => {
      const rest = run?.working() ?? `${shown(varying)} min`;
      return [toSetUp > 0 && `${shown(toSetUp)} min setup`, share < 1 ? `${shown(100 * share)}% of ${rest}` : rest]
        .filter(Boolean)
        .join(' + ');
    };
    return { minutes, setup: toSetUp, share, working };
  }

  /** The time in a column that is headed by a machine group. Undefined where the job does not go there. */
  at(column: Column, row: number, quantityOf: Reader): StepTime | undefined {
    const read = this.#across.get(column) ?? timesReader(column, this.#hasShifts);
    this.#across.set(column, read);
    const each = /^[-–—]$/.test(column.peek(row)) ? undefined : read(row);
    if (!each) return undefined;
    const quantity = quantityOf(row) ?? 1;
    const choices = { order: 'times for the whole order', piece: 'times for one piece' };
    const message = 'The times under the work centres could be for one piece, or for the whole order.';
    const guess = this.#table.column('job') ? 'order' : 'piece';
    const done = `They were ${guess === 'order' ? 'not ' : ''}multiplied by the quantity.`;
    const isEach =
      quantity !== 1 &&
      this.#table.rule('timesAcross', choices, guess, { place: column.place(), message, done }) === 'piece';
    return {
      minutes: isEach ? quantity * each : each,
      working: () => `${isEach ? `${shown(quantity)} × ` : ''}${shown(each)} min`,
    };
  }

  /** Nothing left on a step that has not begun means that the ERP has not worked it out. */
  #timeLeft(row: number, isRunning: boolean): number | undefined {
    const always = this.#read.workLeft(row);
    const left = always ?? this.#read.remaining(row);
    if (left === undefined || isRunning) return left;
    const whole = this.#read.duration(row) ?? this.#read.setup(row) ?? this.#read.run(row);
    if (always !== undefined) {
      return always > 0 || whole === undefined || this.#table.columns('status').length === 0 ? always : undefined;
    }
    if (left === 0 || left === this.#read.duration(row)) return undefined;
    const choices = { whole: 'its whole time', left: 'the time that is left' };
    const rule = this.#table.rule('begunSteps', choices, 'whole', {
      place: this.#table.column('remaining')?.place(row) ?? '',
      message: 'A step that is not running has a remaining time.',
      done: 'Such steps were planned in full.',
    });
    return rule === 'left' ? left : undefined;
  }

  #shareLeft(row: number, order: Order, quantityOf: Reader): number {
    const percent = this.#read.percentDone(row);
    const done = Math.max(this.#read.quantityDone(row) ?? 0, order.quantityDone ?? 0);
    const left = this.#read.quantityLeft(row);
    if (done === 0 && !left) return Math.max(0, 1 - (percent ?? 0) / this.#whole);
    const quantity = quantityOf(row);
    if (quantity) return Math.min(1, Math.max(0, (done > 0 ? quantity - done : (left ?? quantity)) / quantity));
    this.#table.alert('doneOfWhat', {
      place: this.#table.place(row),
      message: `Job ${quote(order.id)} has a quantity done, but no quantity.`,
      done: 'Such steps were planned in full.',
      remedy: 'Add a column "Quantity".',
    });
    return 1;
  }

  #runTime(row: number, order: Order, quantityOf: Reader): StepTime | undefined {
    const column = this.#run;
    if (!column) return undefined;
    const own = this.#runUnit(row);
    const basis = own?.basis ?? (column.role as Run);
    const each = basis === 'rate' ? this.#read.rate(row) : this.#read.run(row);
    if (each === undefined) return undefined;
    if (basis === 'runTotal' || each === 0) return { minutes: each, working: () => `${shown(each)} min` };
    const given = quantityOf(row);
    if (given === undefined && this.#hasQuantities) {
      column.problem(row, `Job ${quote(order.id)} has a run time, but no quantity.`, 'Fill in its quantity.');
    }
    const quantity = given ?? 1;
    if (basis === 'rate') {
      const unit = own ? MINUTES[own.unit] : (unitOfColumn(column) ?? 60);
      return {
        minutes: (quantity * unit) / each,
        working: () => `${shown(quantity)} at ${shown((60 * each) / unit)} an hour`,
      };
    }
    if (basis === 'run') return { minutes: quantity * each, working: () => `${shown(quantity)} × ${shown(each)} min` };
    const lots = basis === 'runPerLot' ? this.#lots(row, quantity) : quantity / (PIECES[basis] ?? 1);
    return {
      minutes: lots * each,
      working: () =>
        `${shown(lots)} × ${shown(each)} min, for ${shown(quantity)} ${quantity === 1 ? 'piece' : 'pieces'}`,
    };
  }

  /** Without a lot size the order is one lot. An oven takes as long half full, where an ERP's base quantity does not. */
  #lots(row: number, quantity: number): number {
    const size = this.#read.lotSize(row);
    const without = { 'one lot': 'the order is one lot', 'one piece': 'a lot is one piece' };
    if (size === undefined) return this.#table.rule('withoutLots', without, 'one lot') === 'one lot' ? 1 : quantity;
    const lots = quantity / Math.max(1, size);
    if (Number.isInteger(lots)) return lots;
    const isBatch = /batch|load|charge/.test(this.#run?.heading.phrase ?? '');
    const choices = { share: 'a share of the time for a part of a lot', whole: 'the whole time for a part of a lot' };
    const rule = this.#table.rule('partLots', choices, isBatch ? 'whole' : 'share', {
      place: this.#table.place(row),
      message: `A quantity of ${shown(quantity)} is no whole number of lots of ${shown(size)}.`,
      done: `A part of a lot takes ${isBatch ? 'as long as a whole one' : 'its share of the time'}.`,
    });
    return rule === 'whole' ? Math.ceil(lots) : lots;
  }
}
