// Which columns make up a step's time.
import { isRun, type Role } from '@shopcrew/shop-tables';
import { isUsualFor } from '../headings/match.ts';
import { basisOf, isActual, isExpected, timeFieldOf } from '../headings/phrases.ts';
import type { ProposedColumn, ProposedTable } from '../sheets/proposed-table.ts';
import { doubtBasis } from './quantities.ts';

const PROCESSING = /process|machining|bearbeitung|usinage|traitement|proceso/;

/** Time that has been booked is no plan, but may be all there is. Of two durations, the one that is expected wins. */
function chooseDuration(table: ProposedTable): void {
  const duration = table.with('duration');
  if (duration && duration.values.filled > 0 && !duration.values.areLengths) {
    const other = table.free.find((column) => column.mayBe('duration') && column.values.areLengths);
    if (other) table.set(other, 'duration');
    else if (!duration.isUsual || (table.run && duration.values.areDates)) table.set(duration, undefined);
  }
  const chosen = table.with('duration');
  const expected = table.free.find(
    (column) => column.mayBe('duration') && isExpected(column.heading) && column.values.areLengths,
  );
  const loser = chosen && expected && !isExpected(chosen.heading) ? chosen : undefined;
  if (loser && expected) {
    const hasGaps = loser.values.numbers.some((number, i) => !(number > 0) && expected.values.numbers[i] > 0);
    if (hasGaps) table.set(expected, 'duration');
    if (hasGaps && expected.role === 'duration') table.set(loser, 'ignore');
  }
  if (chosen && isExpected(chosen.heading)) {
    // Beside an expected time, a bare "Duration" is the time spent.
    for (const column of table.free.filter((each) => each.heading.words.includes('duration'))) {
      table.set(column, 'ignore');
    }
  }
  const booked = table.free.find(({ heading }) => isActual(heading) && isUsualFor('duration', heading));
  if (booked && !chosen && !table.run && !table.with('setup', 'remaining')) {
    const message = `${booked.quoted} is time already spent, but there is no other.`;
    table.set(booked, 'duration', { message, done: 'It was planned as the time to come.', among: [] });
  }
}

function chooseRemaining(table: ProposedTable): void {
  const remaining = table.with('remaining');
  if (!remaining) return;
  if (!table.with('duration', 'setup') && !table.run) table.set(remaining, 'workLeft');
  else if (!table.with('status') && remaining.values.saySomething) {
    const message = `${remaining.quoted} gives the time left, and no status says which steps have begun.`;
    table.set(remaining, 'workLeft', { message, done: 'It was used wherever it is filled in.', among: ['ignore'] });
  }
}

/** A total that equals setup + quantity × run, or setup + run, shows what the run time is for. */
function basisByTotal(table: ProposedTable): Role | undefined {
  const [total, setup, run] = [table.with('duration'), table.with('setup'), table.run].map(
    (column) => column?.minutes ?? [],
  );
  const rows = total.flatMap((minutes, at) => (minutes > 0 && run[at] > 0 ? [at] : []));
  const holds = (pieces: (at: number) => number): boolean =>
    rows.length > 0 &&
    rows.filter((at) => Math.abs((setup[at] || 0) + pieces(at) * run[at] - total[at]) <= 1 + 0.02 * total[at]).length >=
      0.9 * rows.length;
  if (holds((at) => table.quantities?.[at] || 1)) return 'run';
  return holds(() => 1) ? 'runTotal' : undefined;
}

function besideRun(table: ProposedTable, duration: ProposedColumn, run: ProposedColumn): void {
  const basis = basisByTotal(table);
  const hasUnitColumn = table.with('unit', 'runUnit', 'setupUnit') !== undefined;
  if (basis && run.role === 'run') table.set(run, basis);
  if (!duration.isUsual && run.isUsual && basis !== 'runTotal' && !hasUnitColumn) {
    // The parts are more exact than a total that has been rounded.
    table.set(duration, basis ? 'ignore' : undefined);
  } else if (
    !basis &&
    !hasUnitColumn &&
    duration.values.numbers.some((number, at) => number >= 0 && run.values.numbers[at] > 0)
  ) {
    if (duration.values.areNumbers && !duration.values.saySomething) table.set(duration, 'ignore');
    else if (run.role === 'run' && run.values.areNumbers && !run.origin) {
      const message = `${duration.quoted} is not the setup plus the quantity times ${run.quoted}.`;
      table.set(duration, 'duration', {
        message,
        done: 'It was taken as the whole time of each step.',
        among: ['ignore'],
      });
    }
  }
}

/** A processing time leaves the setup out, and a total has it. Of any other time it is not known. */
function besideSetup(table: ProposedTable, duration: ProposedColumn, setup: ProposedColumn): void {
  const { phrase } = duration.heading;
  const whole = duration.minutes;
  const isLonger = setup.minutes.some((minutes, at) => minutes > whole[at]);
  if (PROCESSING.test(phrase) || isLonger || (setup.origin === 'flag' && !duration.origin)) {
    table.set(duration, 'runTotal');
  } else if (basisOf(duration.heading) !== 'runTotal' && setup.values.saySomething) {
    const message = `${duration.quoted} may or may not include ${setup.quoted}.`;
    table.set(duration, 'duration', { message, done: 'The setup was not added.', among: ['runTotal', 'run'] });
  }
}

/** A time for a piece beside the total, or a setup beside a total that has it, adds nothing. */
function excuseOtherForms(table: ProposedTable): void {
  const { run } = table;
  const duration = table.with('duration');
  for (const column of table.free) {
    const field = timeFieldOf(column.heading);
    const isOtherRun = isRun(field) && (duration !== undefined || (run !== undefined && field !== run.role));
    const isInTotal = field === 'setup' && duration !== undefined && basisOf(duration.heading) === 'runTotal';
    if (isOtherRun || isInTotal) table.set(column, 'ignore');
  }
}

export function proposeTimes(table: ProposedTable): void {
  chooseDuration(table);
  chooseRemaining(table);
  const setup = table.with('setup');
  const whole = table.with('duration');
  const part = table.run;
  if (whole && part) besideRun(table, whole, part);
  else if (whole && setup) besideSetup(table, whole, setup);

  doubtBasis(table, part ? undefined : whole);
  excuseOtherForms(table);
}
