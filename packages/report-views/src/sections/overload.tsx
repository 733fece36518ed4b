// The picture of an overload: the work that is due, against the room for it.
import type { Bottleneck, Plan, Shop } from '@shopcrew/core-model';
import { workDue } from '@shopcrew/plan-analysis';
import { range } from '@shopcrew/primitives';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Chart, pathOf, type Point, stepped } from '../chart.tsx';
import type { View } from '../view.ts';

const MOST_POINTS = 600;

/** Each is added up over time, and they end at the same moment. */
interface Curves {
  due: Point[];
  room: Point[];
}

/** Keeps the last. */
function thinned<T>(points: T[]): T[] {
  const stride = Math.ceil(points.length / MOST_POINTS);
  return points.filter((_, i) => i % stride === 0 || i === points.length - 1);
}

/** The work that the sentence counts, against the hours that shifts, leave and downtime leave. */
function workDueCurves(shop: Shop, plan: Plan, bottleneck: Bottleneck): Curves | undefined {
  const found = workDue(shop, plan, bottleneck);
  if (!found || found.by <= found.from) return undefined;
  const { from, by, steps, hoursBy } = found;
  const sums: Point[] = [];
  let total = 0;
  for (const { due, work } of steps.toSorted((a, b) => a.due - b.due)) {
    total += work;
    sums.push([Math.max(from, due), total]);
  }
  const moments = range(MOST_POINTS + 1).map((i) => Math.round(from + ((by - from) * i) / MOST_POINTS));
  return { due: [[from, 0], ...thinned(sums), [by, total]], room: moments.map((moment) => [moment, hoursBy(moment)]) };
}

export function Overload({ view, bottleneck }: { view: View; bottleneck: Bottleneck }): JSX.Element | null {
  const { shop, plan, time, at } = view;
  const curves = useMemo(() => workDueCurves(shop, plan, bottleneck), [shop, plan, bottleneck]);
  if (!curves) return null;
  const { due, room } = curves;
  const [from] = due[0];
  const [to, work] = due[due.length - 1];
  const [, capacity] = room[room.length - 1];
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
              <path class="due-area" d={`${pathOf(stepped([[from, 0], ...due, [to, 0]]).map(place))}Z`} />
              <path class="due-line" d={pathOf(stepped(due).map(place))} />
              <path class="capacity-line" d={pathOf(room.map(place))} />
              <circle class="due-point" cx={x} cy={y} r={5} />
              {work > capacity && (
                <text class="callout" x={x} y={y - 12} text-anchor="end">
                  {time.work(work - capacity)} too much
                </text>
              )}
            </>
          );
        }}
      </Chart>
      <figcaption class="legend">
        <span class="key key-capacity">
          Time that the {bottleneck.limit === 'machines' ? 'machines' : 'people'} have
        </span>
        <span class="key key-allowed">Work due</span>
      </figcaption>
    </figure>
  );
}
