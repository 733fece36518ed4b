import type { Plan } from '@shopcrew/core-model';
import type { MainWaitOf } from '@shopcrew/plan-analysis';
import { largest, shorten, sum } from '@shopcrew/primitives';
import { describeMainWait, dueText, type TimeFormat } from '@shopcrew/report';
import { WIDTH } from './layout.ts';
import { table } from './table.ts';

const JOBS = 'Late job';
const WAITS = 'Waited most for';
const LEAST_NAME = 14;

/** The `most` worst jobs and what they waited for. Those that are set aside rank by the lateness that planning can change. */
export function lateJobsTable(plan: Plan, mainWaitOf: MainWaitOf, time: TimeFormat, most: number): string {
  const certain = new Map(plan.avoidable?.setAside.map(({ job, lateness }) => [job, lateness]));
  const avoidable = ({ id, lateness }: Plan['jobs'][number]): number => lateness - (certain.get(id) ?? 0);
  const jobs = plan.jobs
    .filter(({ lateness }) => lateness > 0)
    .sort((a, b) => avoidable(b) - avoidable(a) || b.lateness - a.lateness)
    .slice(0, most);
  if (jobs.length === 0) return '';
  const day = (moment: string): string => moment.replace(/ \d\d:\d\d$/, '');
  const waits = jobs.map(mainWaitOf).map((wait) => (wait ? describeMainWait(wait) : ''));
  const head = ['Late by', ...(time.clock ? ['Due', 'Done'] : [])];
  const rows = jobs.map(({ id, completion, lateness, completesAt }) => {
    const dates = [dueText({ id }, time), time.moment(completion, 'end', completesAt)];
    return [time.span(lateness), ...(time.clock ? dates.map(day) : [])];
  });

  // The names and the waits share what the figures leave.
  const widest = (texts: string[]): number => largest(texts.map(({ length }) => length));
  const left = WIDTH - 2 - sum(head.map((name, i) => 2 + widest([name, ...rows.map((row) => row[i])])));
  const names = jobs.map(({ id }) => shorten(id, Math.max(LEAST_NAME, left - widest([WAITS, ...waits]))));
  const waitWidth = Math.max(WAITS.length, left - widest([JOBS, ...names]));
  return table(
    [JOBS, ...head, WAITS],
    rows.map((row, i) => [names[i], ...row, shorten(waits[i], waitWidth)]),
    { numeric: (column) => column === 1 },
  );
}
