import { count } from '@shopcrew/primitives';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { describeMainWait } from '../waits/job-waits.ts';
import type { View } from './view.ts';

const MOST_CAUSES = 6;

/** The late jobs that are not set aside, counted by what each waited longest for. It stands in for an overload's picture. */
export function MainWaits({ view }: { view: View }): JSX.Element | null {
  const { plan, mainWaitOf } = view;
  const causes = useMemo(() => {
    const setAside = new Set(plan.avoidable?.setAside.map(({ job }) => job));
    const waits = plan.jobs.flatMap((job) => (setAside.has(job.id) ? [] : (mainWaitOf(job) ?? [])));
    const tally = new Map<string, number>();
    for (const words of waits.map(describeMainWait)) tally.set(words, (tally.get(words) ?? 0) + 1);
    return [...tally].sort((a, b) => b[1] - a[1]).slice(0, MOST_CAUSES);
  }, [view]);
  if (causes.length < 2) return null;
  return (
    <table class="tally">
      {plan.avoidable && <caption class="note">Without the jobs that are late whatever one does</caption>}
      <thead>
        <tr>
          <th scope="col">Waited most for</th>
          <th scope="col">Late jobs</th>
        </tr>
      </thead>
      <tbody>
        {causes.map(([words, jobs]) => (
          <tr key={words}>
            <th scope="row">{words}</th>
            <td class="with-bar" style={{ '--share': jobs / causes[0][1] }}>
              {count(jobs, 'job')}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
