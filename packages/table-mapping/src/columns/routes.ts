// Which columns of the operations say whose step a row is, and where it stands in the route.
import { keyOf } from '@shopcrew/spreadsheet';
import { isHarmless } from '../headings/extras.ts';
import { isLength } from '../headings/phrases.ts';
import { isSameInJobs, type ProposedColumn, type ProposedTable, risesInJobs } from '../sheets/proposed-table.ts';

const WHOLE_ORDER = /^(manufacturingorder|productionorder|fertigungsauftrag|mo(no|id|number)?$)/;
const LABELLED_NUMBER = /^\p{L}{0,4}[\s.-]*(\d+)$/u;

function stepNumbers({ values }: ProposedColumn): number[] {
  return values.texts.map((text, i) => Number(LABELLED_NUMBER.exec(text)?.[1] ?? values.numbers[i]));
}

/** Beside a manufacturing order, a work order is one of its steps. So is any name that always has the same work centre. */
function chooseJob(table: ProposedTable): void {
  const job = table.with('job');
  const other = table.free.find((column) => column.mayBe('job') && !column.values.areDates);
  const place = table.with('group', 'machine');
  if (!job || !other || !place) return;
  const isStepName = isSameInJobs(place, table.byJob(job)) && !isSameInJobs(place, table.byJob(other));
  const isWorkOrder = /^(workorder|wo)/.test(job.heading.words[0]);
  const hasNoDigits = ![...job.values.distinct].some((key) => /\d/.test(key));
  if (!isStepName) return;
  if (
    (isWorkOrder && other.heading.words.some((word) => WHOLE_ORDER.test(word))) ||
    (hasNoDigits && !job.values.areAllDifferent)
  ) {
    table.set(other, 'job');
    if (other.role === 'job') table.set(job, table.with('name') ? 'ignore' : 'name');
  }
}

function chooseStep(table: ProposedTable): void {
  const step = table.with('step');
  const isNumbered = (column: ProposedColumn): boolean =>
    stepNumbers(column).filter((number) => !Number.isNaN(number)).length > column.values.filled / 2;
  if (step && step.values.filled > 0 && !isNumbered(step)) {
    const numbers = table.free.find((column) => column.mayBe('step') && isNumbered(column));
    table.set(step, table.with('name') ? 'ignore' : 'name');
    if (numbers) table.set(numbers, 'step');
  }
  const numbered = [...table.all('name'), ...table.free].find(
    ({ heading, values }) =>
      heading.words.some((word) => /^(operation|activity|operacion)$/.test(word)) &&
      values.texts.every((text) => /^\d*$/.test(text)),
  );
  if (!numbered || table.with('step')?.isUsual) return;
  // Other numbers are needed only if the rows are out of their order.
  const isOperation = numbered.role === 'name' && numbered.heading.words.includes('operation');
  if (!isOperation && numbered.mayBe('name') && risesInJobs(numbered.values.numbers, table.byJob())) return;
  table.set(numbered, 'step');
  const name = table.free.find(
    (column) => column.mayBe('name') && !column.isUsual && column.heading.words.includes('operationshorttext'),
  );
  if (name && !table.with('name')) table.set(name, 'name');
}

/** Without a step number the rows' order counts, so a column that would give another order must not pass in silence. */
function doubtRowOrder(table: ProposedTable): void {
  const jobs = table.byJob();
  for (const column of table.with('step') ? [] : [...table.all('name'), ...table.free]) {
    const numbers = stepNumbers(column);
    const firsts = new Set(jobs.map((own) => Math.min(...own.map((at) => numbers[at]))));
    const isLikeSteps =
      !isLength(column.heading) &&
      firsts.size === 1 &&
      [0, 1, 5, 10].includes([...firsts][0]) &&
      jobs.every((own) => new Set(own.map((at) => numbers[at])).size === own.length);
    if (!isLikeSteps || risesInJobs(numbers, jobs)) continue;
    table.set(column, column.role ?? 'ignore', {
      message: `${column.quoted} looks like step numbers, but the rows are not in their order.`,
      done: 'The order of the rows was kept.',
      among: ['step'],
    });
  }
}

/** An order with several parts has a route for each. It shows where their step numbers meet. */
function splitByPart(table: ProposedTable): void {
  const jobs = table.byJob();
  const step = table.with('step');
  const place = table.with('group', 'machine');
  const isMaterial = /material|component/;
  for (const part of [...table.all('part', 'jobPart'), ...table.free.filter((column) => column.mayBe('part'))]) {
    const differ = (a: number, b: number, ...columns: (ProposedColumn | undefined)[]): boolean =>
      columns.some((column) => column && keyOf(column.values.texts[a]) !== keyOf(column.values.texts[b]));
    const meet = (own: number[]): boolean =>
      own
        .slice(0, 200)
        .some((a, i) =>
          own
            .slice(0, i)
            .some(
              (b) =>
                !differ(a, b, step) && differ(a, b, part) && differ(a, b, place, table.with('duration'), table.run),
            ),
        );
    const message = `Some jobs have more than one ${part.quoted}.`;
    if (isSameInJobs(part, jobs) || isMaterial.test(part.heading.phrase)) {
      if (part.role === 'part') table.set(part, 'ignore');
    } else if (step && jobs.some(meet)) table.set(part, 'jobPart');
    else if (part.role === 'jobPart') continue;
    else if (step) table.set(part, 'ignore');
    else {
      table.set(part, 'ignore', { message, done: 'Their steps were taken as one route.', among: ['jobPart'] });
    }
  }
}

/** A row for each job, with a column of times for each work centre. */
export function proposeTimesAcross(table: ProposedTable, places: Set<string>): void {
  if (table.with('machine', 'group')) return;
  // A work centre may be called WO or MO, but a job's name has no decimals, and is there from the first row.
  for (const job of table.all('job')) {
    if (job.values.areNumbers && (!job.values.areWhole || job.values.texts[0] === '')) table.set(job, undefined);
  }
  const isTime = ({ values, heading }: ProposedColumn): boolean => values.areLengths && heading.text !== '';
  const named = table.free.filter(
    (column) => isTime(column) && places.has(keyOf(column.heading.text.replace(/\s*\(.*\)$/, ''))),
  );
  const lastText = table.columns.findLastIndex(
    ({ values }) => values.filled > 0 && !values.areLengths && !values.areDates,
  );
  const unknown = table.free.filter(
    (column) => isTime(column) && !isHarmless(column.heading) && column.index > lastText,
  );
  const isAcross =
    (table.with('job', 'part') ?? table.columns.at(0))?.values.areAllDifferent === true &&
    !table.with('duration', 'setup') &&
    !table.run;
  if (named.length >= 2) for (const column of named) table.set(column, 'timeAt');
  for (const column of named.length < 2 && unknown.length >= 3 && isAcross ? unknown : []) {
    table.set(column, 'timeAt', {
      message: `${column.quoted} may be a work centre, with the time of each job there.`,
      done: 'It was read so, and the steps taken from left to right.',
      among: ['ignore'],
    });
  }
}

export function proposeRoutes(table: ProposedTable): void {
  chooseJob(table);
  chooseStep(table);
  if (table.with('job')) splitByPart(table);
  doubtRowOrder(table);
}

/** Joins a routing for each part to the orders, by the column that has its parts. */
export function linkRouting(operations: ProposedTable, orders: ProposedTable[]): void {
  const key = operations.with('job', 'part');
  if (!key) return;
  const keys = operations.keysIn(key.role ?? 'job', 'routing');
  for (const table of orders) {
    const job = table.with('job');
    const [best] = table.columns
      .filter(({ role }) => role === undefined || role === 'part' || (role === 'job' && key.role === 'part'))
      .toSorted(
        (a, b) =>
          b.values.shareIn(keys) - a.values.shareIn(keys) || Number(b.role === 'part') - Number(a.role === 'part'),
      ) as (ProposedColumn | undefined)[];
    const isLink = best !== undefined && best.values.shareIn(keys) > (best.role === 'part' ? 0 : 0.5);
    if (isLink && key.role === 'job' && (job?.values.shareIn(keys) ?? 0) === 0) operations.set(key, 'part');
    for (const part of table.all('part')) {
      if (key.role !== 'part' || (isLink && part !== best)) table.set(part, job ? 'ignore' : 'job');
    }
    if (isLink && key.role === 'part') table.set(best, 'part');
  }
  if (key.role === 'part' && !orders.some((table) => table.with('part'))) {
    operations.set(key, 'job', {
      message: 'The operations name parts and no jobs, and there is no table of orders with those parts.',
      done: 'Each part was planned as one job.',
      remedy: 'Add a table with the columns Order, Part, Quantity and Due.',
      among: [],
    });
  }
}
