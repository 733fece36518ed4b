import { listNames } from '@shopcrew/primitives';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Planning } from '../../session/planning.ts';
import type { Version } from '../../session/state.ts';
import { ChangedJobs } from './changed-jobs.tsx';
import { describeGain, hasOtherHours, jobChanges, whoMoved } from './differences.ts';
import { FigureTable } from './figure-table.tsx';
import { OrderDates } from './order-dates.tsx';

/** The last of two or more versions, beside the one before it. */
export function Comparison({
  versions,
  busy,
  planning,
}: {
  versions: Version[];
  busy: boolean;
  planning: Planning;
}): JSX.Element {
  const [{ data: before }, { data: after, change, quote, control }] = versions.slice(-2);
  const { worse, better } = jobChanges(before, after);
  const moved = whoMoved(before, after);
  const earlier = versions.slice(1, -1).map((version) => version.change);
  const title = useRef<HTMLHeadingElement>(null);
  // The button that was pressed has gone with its panel.
  useLayoutEffect(() => title.current?.focus({ preventScroll: true }), [after]);
  return (
    <section id="comparison" class="panel" aria-labelledby="comparison-title">
      <div class="toolbar">
        <h2 id="comparison-title" ref={title} tabIndex={-1}>
          Before and after
        </h2>
        <button class="quiet" disabled={busy} onClick={() => planning.undo()}>
          Undo
        </button>
      </div>
      <div class="columns">
        <div>
          <p>
            {change} <strong>{describeGain(before, after, control)}</strong>{' '}
            {moved.length > 0 && `Newly placed: ${listNames(moved)}.`}
          </p>
          {quote && (
            <OrderDates
              quote={quote}
              data={after}
              delayed={worse.length}
              busy={busy}
              onPromise={(promised) => planning.promiseQuietDate(promised)}
            />
          )}
          {control && (
            <p class="note">
              The search also found a better plan without the change, shown as Searched further. The rise or fall is
              counted from that one.
            </p>
          )}
          {hasOtherHours(before, after) && (
            <p class="note">Lateness counts open time. Overtime adds to that, for each job that is late through it.</p>
          )}
          {worse.length > 0 && better.length > 0 && (
            <p class="note">The search trades jobs against each other for the goal, so some gain and some lose.</p>
          )}
          {earlier.length > 0 && <p class="note">Earlier changes: {earlier.join(' ')}</p>}
        </div>
        <FigureTable before={before} after={after} control={control} />
      </div>
      <ChangedJobs changes={worse} isWorse before={before} after={after} />
      <ChangedJobs changes={better} isWorse={false} before={before} after={after} />
    </section>
  );
}
