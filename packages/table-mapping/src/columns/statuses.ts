// Which columns hold a status, and whether it is the step's or the whole order's.
import type { Status } from '@shopcrew/shop-tables';
import { isHarmless } from '../headings/extras.ts';
import { isFlag, isOfOrder, isOfStep } from '../headings/phrases.ts';
import { isSameInJobs, type ProposedColumn, type ProposedTable } from '../sheets/proposed-table.ts';
import { knowsStatus, statusNamed } from '../words/statuses.ts';

function endsWork({ values }: ProposedColumn): boolean {
  return [...values.distinct].some((word) => ['done', 'cancelled', 'onHold'].includes(statusNamed(word) ?? ''));
}

function findStatuses(table: ProposedTable): void {
  const doneOn = table.with('doneOn');
  if (doneOn && !doneOn.values.areDates && doneOn.values.filled > 0) table.set(doneOn, undefined);
  for (const column of table.columns.filter(({ role }) => role === undefined)) {
    const { heading, values } = column;
    const areWords = values.filled > 0 && values.distinct.size <= 12 && [...values.distinct].every(knowsStatus);
    const isCount = values.areWhole && values.amounts.some((number) => number > 1);
    if (isFlag(heading) && isCount) table.set(column, 'quantityDone');
    else if (isFlag(heading) && values.areDates) table.set(column, 'doneOn');
    else if (isFlag(heading) || (column.mayBe('status') && (areWords || endsWork(column) || isOfStep(heading)))) {
      table.set(column, 'status');
    } else if (areWords && endsWork(column) && !isHarmless(heading) && !table.with('status')) {
      const message = `${column.quoted} has words that a status would have.`;
      table.set(column, 'status', { message, done: 'It was read as one.', among: ['ignore'] });
    }
  }
  // A date of finishing adds nothing to a status, and an ERP may fill it in for a step that is only partly done.
  const dated = table.with('doneOn');
  if (dated && table.with('status')) table.set(dated, 'ignore');
}

/** Whether a column is filled in on the first row of each job, and on no other. */
function isOnFirstRows({ values }: ProposedColumn, jobs: number[][]): boolean {
  return jobs.every((own) => own.every((at, i) => (values.texts[at] !== '') === (i === 0)));
}

/** An order's status is the same on all its rows, or stands only beside its name. */
function findOrderStatuses(table: ProposedTable): void {
  const jobs = table.byJob();
  const long = jobs.filter((own) => own.length > 1);
  const job = table.with('job');
  const isNamedOnce = job !== undefined && long.length > 0 && isOnFirstRows(job, jobs);
  const columns = table.all('status');
  for (const column of columns.filter((each) => !isOfStep(each.heading) && isSameInJobs(each, jobs))) {
    const { heading, values } = column;
    const is = (at: number, status: Status): boolean => statusNamed(values.texts[at]) === status;
    const runsTwice = long.some((own) => own.filter((at) => is(at, 'running')).length > 1);
    const hasOwnBeside = columns.some(
      (other) => other !== column && !isFlag(other.heading) && (isOfStep(other.heading) || !isSameInJobs(other, jobs)),
    );
    const isBesideName = isNamedOnce && isOnFirstRows(column, jobs) && !isFlag(heading);
    const isOnOwnRow =
      isBesideName &&
      table.all('machine', 'group').every((place) => long.every(([first]) => place.values.texts[first] === ''));
    const saysProgress = long.some(([first]) => is(first, 'done') || is(first, 'running'));
    if (isOfOrder(heading) || runsTwice || hasOwnBeside || isOnOwnRow || (isBesideName && !saysProgress)) {
      table.set(column, 'orderStatus', column.doubt);
    } else if (isBesideName) {
      const endsOrder = long.some(([first]) => is(first, 'cancelled') || is(first, 'onHold'));
      table.set(column, endsOrder ? 'orderStatus' : 'status', {
        message: `${column.quoted} is filled in only beside each job's name, so it may be the order's or its first step's.`,
        done: `It was read as the ${endsOrder ? "order's" : "first step's"}.`,
        among: ['orderStatus', 'status'],
      });
    }
  }
}

export function proposeStatuses(table: ProposedTable): void {
  findStatuses(table);
  if (table.kind === 'operations') findOrderStatuses(table);
}
