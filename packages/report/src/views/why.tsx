import type { Bottleneck } from '@shopcrew/core-model';
import { measureOverload } from '@shopcrew/plan-checker';
import { range } from '@shopcrew/primitives';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { describeCause, planCause } from '../plan-cause.ts';
import { describeLateness } from '../sentences.ts';
import { workDue } from '../work-due.ts';
import { Chart, pathOf, type Point, stepped } from './chart.tsx';
import { MainWaits } from './main-waits.tsx';
import { JobButton, SetAsideNote, useShowMore } from './parts.tsx';
import type { View } from './view.ts';

const MOST_POINTS = 600;

/** Keeps the last. */
function thinned<T>(points: T[]): T[] {
  const stride = Math.ceil(points.length / MOST_POINTS);
  return points.filter((_, i) => i % stride === 0 || i === points.length - 1);
}

function Overload({ view: { shop, time, at }, bottleneck }: { view: View; bottleneck: Bottleneck }): JSX.Element {
  const { bound, from, to, work, capacity } = bottleneck;
  const [due, room] = useMemo(() => {
    const moments: number[][] = [];
    measureOverload(shop, bottleneck, (...moment) => moments.push(moment));
    const kept = thinned(moments);
    return [1, 2].map((column) => kept.map((moment): Point => [moment[0], moment[column]]));
  }, [shop, bottleneck]);
  // The evidence lets every job be one unit less late than the bound. The real due dates lie that much earlier.
  const allowance = bound - 1;
  const onTime = allowance > 0 ? due.map(([moment, total]): Point => [Math.max(from, moment - allowance), total]) : due;
  const unit = time.inMinutes ? 60 : 1;
  return (
    <figure>
      <Chart
        label={`By ${time.moment(to, 'end')}, ${time.work(work)} of work is due and there is room for ${time.work(capacity)}.`}
        points={[...due, ...room]}
        x={{ title: time.clock ? '' : 'Time', format: (value) => at(value), unit }}
        y={{ title: 'Work, added up', format: time.work, unit }}
      >
        {(place) => {
          const [x, y] = place([to, work]);
          return (
            <>
              <path class="due-area" d={`${pathOf(stepped([[from, 0], ...onTime, [to, 0]]).map(place))}Z`} />
              {allowance > 0 && <path class="on-time-line" d={pathOf(stepped(onTime).map(place))} />}
              <path class="due-line" d={pathOf(stepped(due).map(place))} />
              <path class="capacity-line" d={pathOf(room.map(place))} />
              <circle class="due-point" cx={x} cy={y} r={5} />
              <text class="callout" x={x} y={y - 12} text-anchor="end">
                {allowance > 0 && 'still '}
                {time.work(work - capacity)} too much
              </text>
            </>
          );
        }}
      </Chart>
      <figcaption class="legend">
        <span class="key key-capacity">Capacity</span>
        {allowance > 0 && <span class="key key-due">Work due</span>}
        <span class="key key-allowed">
          Work due for all to be {allowance > 0 && 'at most '}
          {describeLateness(allowance, time)}
        </span>
      </figcaption>
    </figure>
  );
}

/** In a real shop: the work that the sentence counts, against the hours that shifts, leave and downtime leave. */
function RealOverload({ view, bottleneck }: { view: View; bottleneck: Bottleneck }): JSX.Element | null {
  const { shop, plan, time, at } = view;
  const curves = useMemo(() => {
    const found = workDue(shop, plan, bottleneck);
    if (!found || found.by <= found.from) return undefined;
    const { from, by, steps, hoursBy } = found;
    let total = 0;
    const sums = steps
      .toSorted((a, b) => a.due - b.due)
      .map(({ due, work }): Point => [Math.max(from, due), (total += work)]);
    const due: Point[] = [[from, 0], ...thinned(sums), [by, total]];
    const moments = range(MOST_POINTS + 1).map((i) => Math.round(from + ((by - from) * i) / MOST_POINTS));
    return {
      due,
      room: moments.map((moment): Point => [moment, hoursBy(moment)]),
      by,
      work: total,
      hours: hoursBy(by),
    };
  }, [shop, plan, bottleneck]);
  if (!curves) return null;
  const { due, room, by, work, hours } = curves;
  const unit = time.inMinutes ? 60 : 1;
  return (
    <figure>
      <Chart
        label={`By ${time.moment(by, 'end')}, ${time.work(work)} of work is due and there is room for ${time.work(hours)}.`}
        points={[...due, ...room]}
        x={{ title: time.clock ? '' : 'Time', format: (value) => at(value), unit }}
        y={{ title: 'Work, added up', format: time.work, unit }}
      >
        {(place) => {
          const [x, y] = place([by, work]);
          return (
            <>
              <path class="due-area" d={`${pathOf(stepped([...due, [by, 0]]).map(place))}Z`} />
              <path class="due-line" d={pathOf(stepped(due).map(place))} />
              <path class="capacity-line" d={pathOf(room.map(place))} />
              <circle class="due-point" cx={x} cy={y} r={5} />
              {work > hours && (
                <text class="callout" x={x} y={y - 12} text-anchor="end">
                  {time.work(work - hours)} too much
                </text>
              )}
            </>
          );
        }}
      </Chart>
      <figcaption class="legend">
        <span class="key key-capacity">
          Hours that {bottleneck.limit === 'machines' ? 'the machines' : 'the people'} have
        </span>
        <span class="key key-allowed">Work due</span>
      </figcaption>
    </figure>
  );
}

export function Why({ view, onChoose }: { view: View; onChoose: (job: string) => void }): JSX.Element {
  const { plan, time } = view;
  const { shop, cause, lmax } = useMemo(() => planCause(view.shop, plan), [view]);
  const words = useMemo(() => describeCause(view.shop, plan, time), [view]);
  const involved = cause && ('job' in cause ? [cause] : cause.overload.jobs);
  const [jobs, more] = useShowMore(involved?.map(({ job }) => job) ?? [], 10, 'jobs');
  const Picture = view.isPlain ? Overload : RealOverload;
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
      {cause && 'overload' in cause ? (
        <Picture view={{ ...view, shop }} bottleneck={cause.overload} />
      ) : (
        <MainWaits view={view} />
      )}
    </div>
  );
}
