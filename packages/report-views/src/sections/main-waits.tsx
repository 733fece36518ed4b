import { count, sum } from '@shopcrew/primitives';
import { tallyWaits } from '@shopcrew/report';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { View } from '../view.ts';

const MOST_CAUSES = 6;

/** The late jobs, counted by what each waited longest for. */
export function MainWaits({ view }: { view: View }): JSX.Element | null {
  const tally = useMemo(() => tallyWaits(view.plan, view.mainWaitOf), [view]);
  if (tally.length === 0) return null;
  const others = sum(tally.slice(MOST_CAUSES).map(({ jobs }) => jobs));
  return (
    <table class="tally">
      {others > 0 && <caption class="note">{count(others, 'more late job')} waited most for something else.</caption>}
      <thead>
        <tr>
          <th scope="col">Waited most for</th>
          <th scope="col">Late jobs</th>
        </tr>
      </thead>
      <tbody>
        {tally.slice(0, MOST_CAUSES).map(({ words, jobs }) => (
          <tr key={words}>
            <th scope="row">{words}</th>
            <td class="with-bar" style={{ '--share': jobs / tally[0].jobs }}>
              {count(jobs, 'job')}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
