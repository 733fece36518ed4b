// Which columns hold a status, and whether it is the step's or the whole order's.
import { isFlag, isOfOrder, isOfStep } from '../headings/phrases.ts';
import { isHarmless } from '../headings/extras.ts';
import { knowsStatus, type Status, statusNamed } from '../words/statuses.ts';
import { type Draft, type DraftColumn, isSameInJobs } from './draft.ts';

function endsWork({ values }: DraftColumn): boolean {
  return [...values.distinct].some((word) => ['done', 'cancelled', 'onHold'].includes(statusNamed(word) ?? ''));
}

function findStatuses(draft: Draft): void {
  const doneOn = draft.with('doneOn');
  if (doneOn && !doneOn.values.areDates && doneOn.values.filled > 0) draft.set(doneOn, undefined);
  for (const column of draft.columns.filter(({ role }) => role === undefined)) {
    const { heading, values } = column;
    const areWords = values.filled > 0 && values.distinct.size <= 12 && [...values.distinct].every(knowsStatus);
    const isCount = values.areWhole && values.amounts.some((number) => number > 1);
    if (isFlag(heading) && isCount) draft.set(column, 'quantityDone');
    else if (isFlag(heading) && values.areDates) draft.set(column, 'doneOn');
    else if (isFlag(heading) || (column.mayBe('status') && (areWords || endsWork(column) || isOfStep(heading)))) {
      draft.set(column, 'status');
    } else if (areWords && endsWork(column) && !isHarmless(heading) && !draft.with('status')) {
      const message = `${column.quoted} has words that a status would have.`;
      draft.set(column, 'status', { level: 'warn', message, done: 'It was read as one.', among: ['ignore'] });
    }
  }
  // A date of finishing adds nothing to a status, and an ERP may fill it in for a step that is only partly done.
  const dated = draft.with('doneOn');
  if (dated && draft.with('status')) draft.set(dated, 'ignore');
}

/** Whether a column is filled in on the first row of each job, and on no other. */
function isOnFirstRows({ values }: DraftColumn, jobs: number[][]): boolean {
  return jobs.every((own) => own.every((at, i) => (values.texts[at] !== '') === (i === 0)));
}

/** An order's status is the same on all its rows, or stands only beside its name. */
function findOrderStatuses(draft: Draft): void {
  const jobs = draft.byJob();
  const long = jobs.filter((own) => own.length > 1);
  const job = draft.with('job');
  const isNamedOnce = job !== undefined && long.length > 0 && isOnFirstRows(job, jobs);
  const columns = draft.all('status');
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
      draft.all('machine', 'group').every((place) => long.every(([first]) => place.values.texts[first] === ''));
    const saysProgress = long.some(([first]) => is(first, 'done') || is(first, 'running'));
    if (isOfOrder(heading) || runsTwice || hasOwnBeside || isOnOwnRow || (isBesideName && !saysProgress)) {
      draft.set(column, 'orderStatus', column.doubt);
    } else if (isBesideName) {
      const endsOrder = long.some(([first]) => is(first, 'cancelled') || is(first, 'onHold'));
      draft.set(column, endsOrder ? 'orderStatus' : 'status', {
        level: 'warn',
        message: `${column.quoted} is filled in only beside each job's name, so it may be the order's or its first step's.`,
        done: `It was read as the ${endsOrder ? "order's" : "first step's"}.`,
        among: ['orderStatus', 'status'],
      });
    }
  }
}

export function proposeStatuses(draft: Draft): void {
  findStatuses(draft);
  if (draft.kind === 'operations') findOrderStatuses(draft);
}
