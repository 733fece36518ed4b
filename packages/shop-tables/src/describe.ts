// The notes that say what was understood, and what was not read.
import type { Calendar, Shop } from '@shopcrew/core-model';
import { count, listNames, optionName, quote } from '@shopcrew/primitives';
import type { Sheet } from '@shopcrew/spreadsheet';
import type { Run } from './fields/work.ts';
import { addTo } from './lists.ts';
import type { Settings } from './settings.ts';
import type { Column, Table } from './table/table.ts';

const MOST_SHIFTS = 6;

const RUN_SUMS: Record<Run, (run: string) => string> = {
  run: (run) => `quantity × ${run}`,
  runTotal: (run) => run,
  runPerLot: (run) => `lots × ${run}`,
  runPer100: (run) => `quantity ÷ 100 × ${run}`,
  runPer1000: (run) => `quantity ÷ 1,000 × ${run}`,
  rate: (run) => `quantity ÷ ${run}`,
};

/** Says which columns the durations come from, and in which unit. */
export function describeDurations(table: Table<'operations'>, hasQuantities: boolean): string {
  const named = (
    column: Column | undefined,
    ownUnit: 'setupUnit' | 'runUnit' | 'unit' = 'unit',
  ): string | undefined => {
    if (!column) return undefined;
    const { heading, unit = 'minutes' } = column;
    const units =
      (ownUnit === 'unit' ? undefined : table.column(ownUnit)) ?? (heading.unit ? undefined : table.column('unit'));
    if (units && !(column.role === 'runTotal' && heading.unit)) {
      return `${quote(heading.name)} in the unit under ${quote(units.heading.name)}`;
    }
    return heading.unit === unit || column.role === 'rate' ? quote(heading.name) : `${quote(heading.name)} in ${unit}`;
  };
  const across = table.columns('timeAt');
  if (across.length > 0) {
    return `the times under ${listNames(
      across.map(({ heading }) => quote(heading.name)),
      3,
    )}, in ${across[0].unit ?? 'minutes'}`;
  }
  const run = named(table.run, 'runUnit');
  const duration = named(table.column('duration'));
  const sum = run && hasQuantities ? RUN_SUMS[table.run?.role as Run](run) : run;
  const parts = (run ?? !duration) ? [named(table.column('setup'), 'setupUnit'), sum].filter(Boolean).join(' + ') : '';
  const isLess = table.columns('quantityDone', 'quantityLeft', 'percentDone').length > 0;
  return (
    [named(table.column('workLeft')), duration, parts].filter(Boolean).join(', or else ') +
    (isLess ? ', less what is done' : '')
  );
}

export function describeTiming(calendar: Calendar | undefined, isGiven: boolean, settings: Settings): string {
  if (!calendar) return '';
  const source =
    settings.start === undefined ? `, which is now (${optionName('start')} changes that)` : ', as the settings say';
  const pauses =
    (calendar.shifts ?? calendar.closed) ? 'counts time only while the shop is open' : 'the shop never closes';
  const hours = calendar.lightsOut ? 'counts time by the wall clock, since machines run with the lights out' : pauses;
  return ` The plan starts at ${calendar.start.replace('T', ' ')}${isGiven ? '' : source}, and ${hours}.`;
}

/** Says what the steps and the people have beyond a plain shop's. */
export function describeRealShop({ jobs, workerGroups, machines = [] }: Shop): string[] {
  const operations = jobs.flatMap((job) => job.operations);
  const kinds = [
    [operations.filter(({ unattended }) => unattended), 'ending unattended'],
    [operations.filter(({ options }) => options), 'with a choice of machines'],
    [operations.filter(({ outside }) => outside), 'with no machine or person'],
    [operations.filter(({ wait }) => wait), 'with a wait by the wall clock'],
  ] as const;
  const steps = kinds.flatMap(([own, words]) => (own.length > 0 ? `${count(own.length, 'step')} ${words}` : []));
  const byShift = new Map<string, string[]>();
  for (const { id, shift } of [...workerGroups, ...machines]) {
    if (shift !== undefined) addTo(byShift, shift, id);
  }
  const shifts = [...byShift].map(([shift, ids]) =>
    ids.length === 1 && ids[0] === shift ? `${shift}'s own` : `${shift} (${listNames(ids, 3)})`,
  );
  const overtime = [...workerGroups, ...machines].filter(({ extra }) => extra).map(({ id }) => id);
  return [
    ...(overtime.length > 0 ? [`Overtime: ${listNames(overtime, MOST_SHIFTS)}.`] : []),
    ...(steps.length > 0 ? [`Read ${steps.join('; ')}.`] : []),
    ...(shifts.length > 0
      ? [
          `Shifts: ${[...shifts.slice(0, MOST_SHIFTS), ...(shifts.length > MOST_SHIFTS ? ['and more'] : [])].join('; ')}.`,
        ]
      : []),
  ];
}

/** A line for what was left unread, so that nothing is dropped in silence. */
export function describeIgnored(tables: Table[], sheets: Sheet[]): string | undefined {
  const columns = tables.flatMap((table) => {
    const unused = table.unused.filter((column) => table.rows.some((row) => column.peek(row) !== ''));
    const names = unused.map(({ heading }) => quote(heading.name));
    return names.length > 0 ? [`${listNames(names, 8)} in ${table.layout.sheet.name}`] : [];
  });
  const whole = sheets.length > 0 ? [`all of ${listNames(sheets.map(({ name }) => quote(name)))}`] : [];
  return columns.length + whole.length > 0 ? `Ignored ${[...columns, ...whole].join('; ')}.` : undefined;
}
