// Which column is the quantity, and whether a time is for a piece, a lot or the whole order.
import { joinWords, optionName, sum } from '@shopcrew/primitives';
import { basisOf } from '../headings/phrases.ts';
import type { ProposedColumn, ProposedTable } from '../sheets/proposed-table.ts';
import { median } from '../sheets/values.ts';

/** A run time of this many minutes a piece, that makes a step longer than a shift, may well be for the whole order. */
const SUSPECT = { piece: 30, step: 480 };

/** "Duration" is for the whole order. "Time" beside a quantity may be for one piece, and in a part's routing it mostly is. */
function doubtWhole(table: ProposedTable, column: ProposedColumn, quantities: number[]): void {
  const { phrase } = column.heading;
  if (basisOf(column.heading) === 'runTotal' || column.origin) return;
  const isRouting = !table.with('job');
  const isTiny =
    median(column.minutes.filter((minutes) => minutes > 0)) < 10 && median(quantities.filter(Boolean)) >= 10;
  const isVague = /time|zeit|temps|tiempo/.test(phrase) && !/duration/.test(phrase);
  if (!isRouting && !isTiny && !isVague) return;
  const message = `${column.quoted} could be for one piece, or for the whole order.`;
  const whole = column.role ?? 'duration';
  if (isRouting) {
    table.set(column, 'run', { message, done: 'It was multiplied by the quantity.', among: ['runTotal'] });
  } else {
    table.set(column, whole, {
      message,
      done: 'It was not multiplied by the quantity.',
      among: ['run', 'runTotal', 'duration'],
    });
  }
}

/** Times for whole orders are multiples of their quantities, or at least larger where those are. Times for a piece are not. */
function growsWith(times: number[], quantities: number[]): boolean {
  const rows = times.flatMap((time, at) =>
    time > 0 && quantities[at] > 1 ? [{ time, quantity: quantities[at] }] : [],
  );
  if (rows.length >= 3 && rows.every(({ time, quantity }) => time % quantity === 0)) return true;
  const spread = (values: number[]): number => {
    const middle = median(values);
    return sum(values.map((value) => Math.abs(Math.log(value / middle))));
  };
  return (
    new Set(rows.map(({ quantity }) => quantity)).size >= 4 &&
    spread(rows.map(({ time, quantity }) => time / quantity)) < 0.8 * spread(rows.map(({ time }) => time))
  );
}

function doubtRun(table: ProposedTable, run: ProposedColumn, quantities: number[]): void {
  const lot = table.with('lotSize');
  const isSaid = /per|each|unit|piece|je|pro|par|por/.test(run.heading.phrase) && basisOf(run.heading) === 'run';
  if (lot && !isSaid && lot.values.numbers.some((size, at) => size > 1 && size !== quantities[at])) {
    const message = `${run.quoted} could be for one piece, or for a lot of ${lot.quoted} pieces.`;
    table.set(run, 'run', { message, done: 'It was taken for one piece.', among: ['runPerLot', 'runTotal'] });
    return;
  }
  const { minutes } = run;
  const isAmount = !/time|zeit|temps|tiempo/.test(run.heading.phrase) && / (hrs|hours)\b/.test(run.heading.phrase);
  const isLong =
    median(minutes.filter((each) => each > 0)) >= SUSPECT.piece &&
    median(minutes.map((each, at) => each * quantities[at]).filter(Boolean)) > SUSPECT.step;
  if (
    basisOf(run.heading) !== undefined ||
    !table.with('job') ||
    !(isAmount || isLong || growsWith(run.values.numbers, quantities))
  ) {
    return;
  }
  const message = `${run.quoted} could be for one piece, or for the whole order.`;
  // A heading such as "Est Run Hrs" is nearly always an ERP's total.
  if (isAmount && !run.isUsual) {
    table.set(run, 'runTotal', { message, done: 'It was not multiplied by the quantity.', among: ['run'] });
  } else {
    table.set(run, 'run', { message, done: 'It was multiplied by the quantity.', among: ['runTotal'] });
  }
}

function warnOfNoQuantity(table: ProposedTable, run: ProposedColumn): void {
  const others = table.free.filter(({ values }) => values.areWhole).map(({ quoted }) => quoted);
  table.decisions.assume(
    'noQuantity',
    { one: 'each job is one piece' },
    {
      place: run.place,
      message: `${run.quoted} goes by the piece, but no table has a quantity.`,
      done: 'Each job was taken as one piece.',
      remedy:
        others.length > 0
          ? `If ${joinWords(others.slice(0, 3), 'or')} is the quantity, say so with ${optionName('columns')}.`
          : 'Add a column "Quantity".',
    },
  );
}

/** A lot size is the quantity only where nothing else is. In a part's routing, a quantity is the size of its lot. */
export function proposeQuantities(table: ProposedTable, ordersHaveThem: boolean): void {
  const own = table.with('quantity');
  if (own && ordersHaveThem && !table.with('job')) table.set(own, 'lotSize');
  else if (own && !own.isUsual && (ordersHaveThem || !own.values.areNumbers)) table.set(own, 'ignore');
  const other = table.with('quantityLeft', 'lotSize');
  if (other && !table.with('quantity') && !ordersHaveThem && (other.role === 'quantityLeft' || other.isUsual)) {
    table.set(other, 'quantity');
    const done = table.with('quantityDone');
    if (done && !other.isUsual) table.set(done, 'ignore');
  }
}

/** `whole` is the time that stands alone, if there is no run time. */
export function doubtBasis(table: ProposedTable, whole: ProposedColumn | undefined): void {
  const { run, quantities } = table;
  const duration = table.with('duration');
  // Beside a duration, a run time counts only in the rows that have none.
  const used = !whole && run && (!duration || duration.values.filled < run.values.filled) ? run : undefined;
  if (!quantities) {
    if (used && used.role !== 'runTotal' && (used.role !== 'run' || basisOf(used.heading))) {
      warnOfNoQuantity(table, used);
    }
    return;
  }
  if (!quantities.some((quantity) => quantity > 1)) return;
  const unitsSayBasis = table.with('runUnit')?.values.texts.some((text) => text.includes('/'));
  if (whole) doubtWhole(table, whole, quantities);
  else if (used?.role === 'run' && !unitsSayBasis) doubtRun(table, used, quantities);
}
