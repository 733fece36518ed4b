// Which columns of the machines name them, and which number counts them.
import { isLength } from '../headings/phrases.ts';
import type { ProposedColumn, ProposedTable } from '../sheets/proposed-table.ts';

/** A capacity above this is seldom a number of machines, and one of these is mostly hours. */
const MOST_LIKELY_COUNT = 6;
const LIKELY_HOURS = [7, 8, 10, 12, 16, 24];

/** Of a name, a code and an asset number, the one that the operations use is the name. The others are known too. */
function chooseNames(table: ProposedTable, places: Set<string>): void {
  const used = table.all('machine', 'group').some(({ values }) => values.shareIn(places) > 0);
  const better = table.free
    .filter(({ values }) => values.shareIn(places) > 0 && (!values.areNumbers || values.areAllDifferent))
    .sort((a, b) => b.values.shareIn(places) - a.values.shareIn(places))
    .at(0);
  if (better && !used) {
    const role = better.values.areAllDifferent && (table.with('machine') ?? !table.with('group')) ? 'machine' : 'group';
    const former = table.with(role);
    table.set(better, role);
    if (former && !former.role) table.set(former, 'alias');
  }
  for (const column of table.free) {
    const isName = column.mayBe('machine') || /^(description|short name|name)/.test(column.heading.phrase);
    if (column.values.areAllDifferent && (isName || (column.values.shareIn(places) > 0 && !column.values.areNumbers))) {
      table.set(column, 'alias');
    }
  }
}

/** Numbers that are all different are no head count: they are asset numbers, or number the rows. */
export function isNumbering(
  { heading, values }: ProposedColumn,
  beside: ProposedColumn | undefined,
  index: number,
): 'sure' | 'maybe' | undefined {
  const { amounts } = values;
  if (!heading.words.includes('number') || !values.areAllDifferent || amounts.length === 0) return undefined;
  const countsRows = amounts.length > 1 && amounts.every((number, i) => number === i + 1);
  const isFirst = beside !== undefined && index < beside.index;
  if (!values.areNumbers || Math.min(...amounts) > 30 || (isFirst && amounts.length > 1)) return 'sure';
  return countsRows || amounts.length > 3 ? 'maybe' : undefined;
}

function chooseCount(table: ProposedTable): void {
  const count = table.with('count');
  if (!count || count.values.filled === 0) return;
  const { values, quoted } = count;
  const machine = table.with('machine');
  const among = ['count', 'ignore'];
  if (count.isUsual) {
    const numbering =
      isNumbering(count, machine ?? table.with('group'), count.index) ??
      (count.heading.words.includes('number') && !values.areNumbers ? 'sure' : undefined);
    const message = `The numbers under ${quoted} are all different, so they may name the machines and not count them.`;
    if (numbering === 'sure') table.set(count, machine ? 'alias' : 'machine');
    else if (numbering) table.set(count, 'count', { message, done: 'They were read as counts.', among });
    return;
  }
  const message = `${quoted} could be a number of machines, or hours or pieces.`;
  const mayCount =
    values.areWhole && !isLength(count.heading) && values.amounts.every((number) => number >= 1 && number <= 20);
  const areHours = values.amounts.every((number) => LIKELY_HOURS.includes(number));
  if (!mayCount || areHours) {
    table.set(count, 'ignore', { message, done: 'It was left out, so each row is one machine.', among });
  } else if (values.amounts.some((number) => number > (machine && table.with('group') ? 1 : MOST_LIKELY_COUNT))) {
    table.set(count, 'count', { message, done: 'It was read as the number of machines.', among });
  }
}

/** `places` are the keys of what the operations name. */
export function proposeMachines(table: ProposedTable, places: Set<string>): void {
  chooseCount(table);
  // A code or a description beside a work centre names the same thing.
  const machine = table.with('machine');
  if (
    machine &&
    !machine.isUsual &&
    table.with('group')?.values.areAllDifferent &&
    machine.values.shareIn(places) === 0
  ) {
    table.set(machine, 'alias');
  }
  chooseNames(table, places);
}
