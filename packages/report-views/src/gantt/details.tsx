import { isOutsideByClock } from '@shopcrew/plan-analysis';
import type { JSX } from 'preact';
import { Lateness } from '../parts.tsx';
import { describeWaitEnd, type View } from '../view.ts';
import type { Bar } from './bars.ts';
import type { Hit } from './lanes.ts';
import { GAP_WORDS } from './legend.tsx';

function describeBar(view: View, { row, kind, worker = '' }: Bar): string {
  const { machine } = row;
  const family = row.family ?? '';
  return {
    attended: `${worker} at ${machine}`,
    changeover: `Changeover to ${family}: ${worker} at ${machine}`,
    unattended: `Unattended at ${machine}`,
    held: `Stands still on ${machine}`,
    outside: 'Done outside',
    wait: 'Waits after this step',
  }[kind];
}

function describeTimes(view: View, { row, kind, start, end }: Bar): string {
  const { at, time } = view;
  if (kind !== 'wait' && !isOutsideByClock(row)) {
    return `${at(start)} to ${at(end, 'end')}, ${time.work(kind === 'outside' ? row.length : end - start)}`;
  }
  const { wait } = row;
  return `${at(start, 'end')} to ${describeWaitEnd(view, row, wait)}, ${time.work(wait)}`;
}

/** What the tooltip says. */
export function Details({ view, hit: { lane, bar, gap } }: { view: View; hit: Hit }): JSX.Element {
  const { at, time } = view;
  return (
    <>
      {bar && (
        <>
          <div>
            <strong>{bar.row.job}</strong> <Lateness job={view.plannedOf(bar.row.job)} time={time} />
          </div>
          <div>
            Step {bar.row.step} {bar.row.name}
          </div>
          <div>{describeBar(view, bar)} </div>
          <div>{describeTimes(view, bar)}</div>
          {bar.takesOverFrom !== undefined && <div>Takes over from {bar.takesOverFrom}</div>}
          {bar.handsOverTo !== undefined && <div>Hands over to {bar.handsOverTo}</div>}
        </>
      )}
      {gap && (
        <>
          <div>
            <strong>{lane.name}</strong>: {GAP_WORDS[gap.kind].toLowerCase()}
          </div>
          <div>
            {at(gap.start)} {gap.end < view.end ? `to ${at(gap.end, 'end')}` : 'to the end of the plan'}
          </div>
        </>
      )}
    </>
  );
}
