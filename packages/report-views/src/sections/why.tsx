import { planCause } from '@shopcrew/plan-analysis';
import { describeCause } from '@shopcrew/report';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { JobButton, SetAsideNote, useShowMore } from '../parts.tsx';
import type { View } from '../view.ts';
import { MainWaits } from './main-waits.tsx';
import { Overload } from './overload.tsx';

export function Why({ view, onChoose }: { view: View; onChoose: (job: string) => void }): JSX.Element {
  const { plan, time } = view;
  const { shop, cause, lmax } = useMemo(() => planCause(view.shop, plan), [view]);
  const words = useMemo(() => describeCause(view.shop, plan, time, 'full', view.mainWaitOf), [view]);
  const involved = cause && ('job' in cause ? [cause] : cause.overload.jobs);
  const [jobs, more] = useShowMore(involved?.map(({ job }) => job) ?? [], 10, 'jobs');
  return (
    <div class="columns">
      <div>
        <p>{words}</p>
        {(cause !== undefined || lmax > 0) && <SetAsideNote plan={plan} />}
        {cause && (
          <>
            <h3>{jobs.length === 1 ? 'The job' : 'Its jobs'}</h3>
            <ul class="chips">
              {jobs.map((job) => (
                <li key={job}>
                  <JobButton id={job} onChoose={onChoose} />
                </li>
              ))}
            </ul>
            {more}
          </>
        )}
      </div>
      <div>
        <MainWaits view={view} />
        {cause && 'overload' in cause && <Overload view={{ ...view, shop }} bottleneck={cause.overload} />}
      </div>
    </div>
  );
}
