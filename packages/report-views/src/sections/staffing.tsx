// What more or fewer people would do: each group's bounds, and the curve of training and hiring.
import { formatNumber, largest, people, range } from '@shopcrew/primitives';
import {
  describeCounting,
  describeCurveEnd,
  describeLateness,
  describeRelaxation,
  describeSetAside,
  describeStep,
} from '@shopcrew/report';
import { type AdviceStep, isToday } from '@shopcrew/workforce-advice';
import type { JSX } from 'preact';
import { Chart, pathOf, type Point, stepped } from '../chart.tsx';
import { Scroller, useShowMore } from '../parts.tsx';
import type { View } from '../view.ts';

/** Says how the figures count, where jobs are set aside. */
function Counting({ view: { plan, time } }: { view: View }): JSX.Element | null {
  if (!plan.avoidable) return null;
  const { setAside } = plan.avoidable;
  return (
    <p>
      {describeSetAside(setAside, time)} {describeCounting(setAside)}
    </p>
  );
}

export function GroupBounds({ view }: { view: View }): JSX.Element {
  const { shop, plan, placement, insights, time, leftOut } = view;
  const { lmax } = plan.avoidable ?? plan;
  const [groups, more] = useShowMore(insights.bounds, 30, 'machine groups');
  if (groups.length === 0 && !insights.exact) {
    return (
      <p>
        There was no time to work this out. The command <code>shopcrew bounds</code> does.
      </p>
    );
  }
  if (groups.length === 0) return <p>No group has work waiting that only its people can do.</p>;
  const columns = range(largest(groups.map(({ values }) => values.length)));
  const aligned = groups.every(({ from }) => from === 1);
  return (
    <>
      <Counting view={view} />
      <p>
        With so many people in a group, the worst job is at best this late. Below 0 is early.
        {plan.floating && ' A floater counts in every group that they may serve.'}
        {plan.roster && ' Someone who changes station counts in each of their groups.'}
        {shop.workerGroups.some(({ shift }) => shift !== undefined) && ' The people of all shifts count together.'}
        {leftOut.length > 0 && ` ${describeRelaxation(leftOut)}`}
        {!insights.exact && ' Time ran out, so some of these are lower than the exact figure.'}
      </p>
      <Scroller label="At best, by group">
        <table class="bounds">
          <thead>
            <tr>
              <th scope="col">Machine group</th>
              {columns.map((i) => (
                <th key={i} scope="col" class="number">
                  {aligned ? people(i + 1) : 'At best'}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {groups.map(({ machineGroup, from, values }) => (
              <tr key={machineGroup}>
                <th scope="row">{machineGroup}</th>
                {columns.map((i) =>
                  i < values.length ? (
                    <td key={i} class={values[i] > lmax ? 'number worse' : 'number'}>
                      {!aligned && <small>{people(from + i)}: </small>}
                      {Math.min(placement.staffing[machineGroup], from + values.length - 1) === from + i ? (
                        <strong class="now">{time.span(values[i])}</strong>
                      ) : (
                        time.span(values[i])
                      )}
                    </td>
                  ) : (
                    <td key={i} />
                  ),
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {more}
      <p class="legend">
        <span>
          <strong class="now">Boxed</strong> with its own people in this plan, up to one for each machine
        </span>
        <span>
          <span class="worse">Shaded</span> later than this plan
        </span>
      </p>
    </>
  );
}

export function Training({ view, onApply }: { view: View; onApply?: (step: AdviceStep) => void }): JSX.Element {
  const { shop, plan, insights, time } = view;
  const all = insights.steps ?? [];
  const [steps, more] = useShowMore(all, 7, 'steps');
  if (!insights.steps) {
    return (
      <p>
        There was no time to work this out. The command <code>shopcrew advise</code> does.
      </p>
    );
  }
  if (all.length === 1 && isToday(all[0])) {
    const { lmax } = plan.avoidable ?? plan;
    return (
      <>
        <Counting view={view} />
        <p>{describeCurveEnd(shop, all[0], lmax, time, plan.avoidable !== undefined)}</p>
      </>
    );
  }
  const points = all.map(({ cost, preemptiveBound }): Point => [cost, preemptiveBound ?? 0]);
  return (
    <div class="columns">
      <div>
        <Counting view={view} />
        <p>
          The cheapest way to each gain, with everyone kept in one group. Each step stands on its own. A new skill costs
          1, and a new person 10. “At best” is not a promise.
        </p>
        <ul class="steps">
          {steps.map((step, i) => (
            <li key={i}>
              <span class="cost">Cost {formatNumber(step.cost)}</span>
              <span id={`step-${i}`}>{describeStep(shop, step, all[0], time, 6)}</span>
              {onApply && !isToday(step) && (
                <button class="quiet" aria-describedby={`step-${i}`} onClick={() => onApply(step)}>
                  Apply
                </button>
              )}
            </li>
          ))}
        </ul>
        {more}
      </div>
      {points.length > 1 && (
        <Chart
          label={`At the highest cost, the latest job is at best ${describeLateness(points[points.length - 1][1], time)}.`}
          points={points}
          x={{ title: 'Cost', format: formatNumber }}
          y={{ title: 'Lateness at best', format: time.span, unit: time.inMinutes ? 60 : 1 }}
        >
          {(place) => (
            <>
              <path class="curve" d={pathOf(stepped(points).map(place))} />
              {points.map(place).map(([x, y], i) => (
                <circle key={i} class="curve-point" cx={x} cy={y} r={4}>
                  <title>{describeStep(shop, all[i], all[0], time, 6)}</title>
                </circle>
              ))}
            </>
          )}
        </Chart>
      )}
    </div>
  );
}
