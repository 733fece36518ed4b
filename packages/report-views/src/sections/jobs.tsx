import type { PlannedJob } from '@shopcrew/core-model';
import { describeMainWait } from '@shopcrew/report';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { JobButton, Lateness, Scroller, usePrinting, useShowMore } from '../parts.tsx';
import type { View } from '../view.ts';

const MOST_ON_PAPER = 500;
const NAMES = new Intl.Collator('en', { numeric: true });
const ORDERS = {
  Job: (a, b) => NAMES.compare(a.id, b.id),
  Due: (a, b) => a.completion - a.lateness - (b.completion - b.lateness),
  Finishes: (a, b) => a.completion - b.completion,
  Lateness: (a, b) => a.lateness - b.lateness,
} satisfies Record<string, (a: PlannedJob, b: PlannedJob) => number>;

type Column = keyof typeof ORDERS;

export function Jobs({
  view: { plan, time, at, dueOf, mainWaitOf },
  onChoose,
}: {
  view: View;
  onChoose: (job: string) => void;
}): JSX.Element {
  const [{ column, sign }, setOrder] = useState<{ column: Column; sign: number }>({ column: 'Lateness', sign: -1 });
  const sorted = useMemo(() => plan.jobs.toSorted((a, b) => sign * ORDERS[column](a, b)), [plan, column, sign]);
  const printing = usePrinting();
  const [jobs, more] = useShowMore(sorted, printing ? MOST_ON_PAPER : 40, 'jobs');

  const certain = useMemo(() => new Map(plan.avoidable?.setAside.map(({ job, lateness }) => [job, lateness])), [plan]);
  const anyLate = plan.lateJobs > 0;
  function explain(job: PlannedJob): JSX.Element {
    const wait = mainWaitOf(job);
    const least = certain.get(job.id);
    return (
      <>
        {time.clock && <td class="number">{time.due.daysLate(job)}</td>}
        <td class="name">
          {wait && `${describeMainWait(wait)} (${time.span(wait.length)})`}
          {least !== undefined && <small class="flag">Late whatever one does, at best by {time.span(least)}</small>}
        </td>
      </>
    );
  }
  const sortBy = (name: Column): void =>
    setOrder({ column: name, sign: name === column ? -sign : name === 'Lateness' ? -1 : 1 });
  return (
    <>
      <Scroller label="Jobs">
        <table>
          <thead>
            <tr>
              {(Object.keys(ORDERS) as Column[]).map((name) => (
                <th
                  key={name}
                  scope="col"
                  aria-sort={name !== column ? undefined : sign > 0 ? 'ascending' : 'descending'}
                >
                  {/* A browser leaves buttons out of the headings that it repeats on each page. */}
                  {printing ? (
                    name
                  ) : (
                    <button class="sort" onClick={() => sortBy(name)}>
                      {name}
                    </button>
                  )}
                </th>
              ))}
              {anyLate && time.clock && (
                <th scope="col" class="number">
                  Days late
                </th>
              )}
              {anyLate && <th scope="col">Waited most for</th>}
            </tr>
          </thead>
          <tbody>
            {jobs.map(({ id, completion, lateness, completesAt }, i) => (
              <tr key={id}>
                <th scope="row">
                  <JobButton id={id} onChoose={onChoose} />
                </th>
                <td>{dueOf(id)}</td>
                <td>{at(completion, 'end', completesAt)}</td>
                <td class="with-bar" style={{ '--share': lateness > 0 ? lateness / plan.lmax : 0 }}>
                  <Lateness job={jobs[i]} time={time} />
                </td>
                {anyLate && explain(jobs[i])}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {more}
    </>
  );
}
