import type { Job } from '@shopcrew/core-model';
import { count } from '@shopcrew/primitives';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { JobButton, type Owner, OwnerSwitch } from '../parts.tsx';
import type { View } from '../view.ts';
import { timeAxis } from './axis.ts';
import { type Bar, barsOf } from './bars.ts';
import { fitsOnScreen, GanttCanvas } from './canvas.tsx';
import { Gaps } from './gaps.ts';
import { commonPrefix, lanesOf, lanesWith } from './lanes.ts';
import { Legend } from './legend.tsx';
import { traceOf, withParts } from './trace.ts';
import type { Viewport } from './viewport.ts';

const MOST_FOUND = 8;

interface GanttProps {
  view: View;
  chosen: Job | undefined;
  onChoose: (job: string | undefined) => void;
}

/** The bars whose job, step, family, machine or person holds the text, and their jobs, an exact match first. */
function search(view: View, bars: Bar[], query: string): { bars: Set<Bar>; jobs: string[] } | undefined {
  const text = query.trim().toLowerCase();
  if (text === '') return undefined;
  const holds = (name: string | undefined): boolean => name?.toLowerCase().includes(text) ?? false;
  const found = bars.filter(({ row, worker }) => [row.job, row.name, row.machine, worker, row.family].some(holds));
  // A job that takes no time has no bar.
  const jobs = new Set([...found.map(({ row }) => row.job), ...[...view.jobs.keys()].filter(holds)]);
  const isExact = (job: string): number => Number(job.toLowerCase() === text);
  return { bars: new Set(found), jobs: [...jobs].sort((a, b) => isExact(b) - isExact(a)) };
}

export function Gantt({ view, chosen, onChoose }: GanttProps): JSX.Element {
  const [by, setBy] = useState<Owner>('machine');
  const [query, setQuery] = useState('');
  const viewport = useRef<Viewport>(null);
  const axis = useMemo(() => timeAxis(view.end, view.time), [view]);
  const allGaps = useMemo(() => new Gaps(view), [view]);
  const bars = useMemo(() => barsOf(view, allGaps), [view]);
  const allLanes = useMemo(() => lanesOf(view, bars, allGaps, by, axis), [view, by]);
  const lanes = useMemo(
    () => (chosen && !fitsOnScreen(allLanes) ? lanesWith(allLanes, withParts(view, chosen)) : allLanes),
    [allLanes, chosen],
  );
  const prefix = useMemo(() => commonPrefix([...view.jobs.keys()]), [view]);
  const found = useMemo(() => search(view, bars, query), [view, query]);
  const trace = useMemo(() => chosen && traceOf(view, chosen, lanes, axis), [chosen, lanes]);
  const stressed = useMemo(
    () => (trace ? (bar: Bar) => trace.jobs.has(bar.row.job) : found && ((bar: Bar) => found.bars.has(bar))),
    [trace, found],
  );

  useLayoutEffect(() => {
    if (!trace?.extent) return;
    const [from, to] = trace.extent;
    const margin = Math.max((to - from) / 8, axis.length / 200);
    viewport.current?.frame(from - margin, to + margin);
  }, [view, chosen]);

  return (
    <section id="schedule" aria-labelledby="schedule-title">
      <div class="toolbar">
        <h2 id="schedule-title">What runs when</h2>
        <OwnerSwitch label="Rows of the chart" value={by} onChange={setBy} />
        <input
          type="search"
          aria-label="Find a job, machine or person"
          placeholder="Find a job, machine or person"
          value={query}
          onInput={({ currentTarget }) => {
            setQuery(currentTarget.value);
            onChoose(undefined);
          }}
          onKeyDown={({ key }) => key === 'Enter' && onChoose(found?.jobs.at(0))}
        />
        <div class="switch" role="group" aria-label="Zoom">
          <button aria-label="Zoom out" onClick={() => viewport.current?.zoomBy(1 / 2)}>
            −
          </button>
          <button aria-label="Zoom in" onClick={() => viewport.current?.zoomBy(2)}>
            +
          </button>
          <button onClick={() => viewport.current?.zoomBy(0)}>Whole plan</button>
        </div>
      </div>
      <div role="status" class="chips">
        {found && (
          <span class="note">{found.jobs.length > 0 ? `${count(found.jobs.length, 'job')}:` : 'Nothing matches.'}</span>
        )}
        {found?.jobs.slice(0, MOST_FOUND).map((job) => (
          <JobButton key={job} id={job} onChoose={onChoose} />
        ))}
      </div>
      <Legend view={view} scene={{ lanes: allLanes, axis, trace }} />
      <GanttCanvas
        view={view}
        content={{ lanes, axis, prefix, stressed, trace }}
        viewport={viewport}
        onChoose={onChoose}
      />
      {lanes.length < allLanes.length && (
        <p class="note">Only the rows of the chosen job{chosen?.after?.length ? ' and its parts' : ''} are shown.</p>
      )}
    </section>
  );
}
