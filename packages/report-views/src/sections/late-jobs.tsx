import { isWaiting } from '@shopcrew/plan-analysis';
import { formatNumber } from '@shopcrew/primitives';
import { describeMainWait, undatedJobs } from '@shopcrew/report';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Lateness, useShowMore } from '../parts.tsx';
import type { View } from '../view.ts';

/** How many jobs are listed at first: of the late ones, and of the closest if none is late. */
const FIRST = { late: 30, closest: 8 };

interface LateJobsProps {
  view: View;
  chosen: string | undefined;
  onChoose: (job: string | undefined) => void;
}

/** Stands beside the chart. The latest comes first. */
export function LateJobs({ view, chosen, onChoose }: LateJobsProps): JSX.Element {
  const { shop, plan, time, mainWaitOf } = view;
  const anyLate = plan.lateJobs > 0;
  const listed = useMemo(() => {
    const undated = undatedJobs(shop);
    const dated = plan.jobs.filter(({ id }) => !undated.has(id)).sort((a, b) => b.lateness - a.lateness);
    return anyLate ? dated.filter(({ lateness }) => lateness > 0) : dated.slice(0, FIRST.closest);
  }, [view]);
  const certain = useMemo(() => new Set(plan.avoidable?.setAside.map(({ job }) => job)), [view]);
  const [jobs, more] = useShowMore(listed, FIRST.late, 'late jobs');
  return (
    <section id="late" class="screen-only" aria-labelledby="late-title">
      <h2 id="late-title">{anyLate ? `Late jobs (${formatNumber(listed.length)})` : 'Closest to their due dates'}</h2>
      <div class="late-list">
        <ol>
          {jobs.map((job) => {
            const { id, lateness } = job;
            const wait = mainWaitOf(job);
            return (
              <li key={id}>
                <button
                  class="link"
                  aria-pressed={id === chosen}
                  onClick={() => onChoose(id === chosen ? undefined : id)}
                >
                  {id}
                </button>
                {anyLate ? <span class="late">{time.span(lateness)}</span> : <Lateness job={job} time={time} />}
                <small>
                  Due {view.dueOf(job.id)}. {certain.has(id) && 'Late whatever one does. '}
                  {wait && (isWaiting(wait) || !certain.has(id)) && `Waited most for ${describeMainWait(wait)}.`}
                </small>
              </li>
            );
          })}
        </ol>
        {more}
      </div>
    </section>
  );
}
