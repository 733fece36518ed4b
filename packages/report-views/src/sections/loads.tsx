import { type Load, machineShare, peopleShare, weeklyLoads, type WeeklyLoads } from '@shopcrew/plan-analysis';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Scroller, useShowMore } from '../parts.tsx';
import type { View } from '../view.ts';

const SIDES = {
  People: {
    shareOf: peopleShare,
    figures: ({ attended, changeover, peopleHours }: Load): number[] => [attended + changeover, peopleHours],
    nobody: 'nobody there',
  },
  Machines: {
    shareOf: machineShare,
    figures: (load: Load): number[] => [load.attended + load.changeover + load.unattended, load.machineHours],
    nobody: 'none there',
  },
};
/** From this share on, a load is marked. */
const FULL = 0.9;

type Side = keyof typeof SIDES;

function Cell({ view: { time }, load, side }: { view: View; load: Load; side: Side }): JSX.Element {
  const { shareOf, figures, nobody } = SIDES[side];
  const share = shareOf(load);
  if (share === null) return <small>{nobody}</small>;
  const unit = time.inMinutes ? 60 : 1;
  const [work, hours] = figures(load).map((each) =>
    (each / unit).toLocaleString('en', { maximumFractionDigits: each < 10 * unit ? 1 : 0 }),
  );
  const percent = Math.round(100 * share);
  return (
    <>
      <span class={percent >= 100 * FULL ? 'load full' : 'load'} style={{ '--share': `${percent}%` }}>
        {percent}%
      </span>
      <small>
        {work} of {hours}
        {time.inMinutes && ' h'}
      </small>
    </>
  );
}

function LoadTable({ view, loads, side }: { view: View; loads: WeeklyLoads; side: Side }): JSX.Element {
  // An oven needs nobody, and has nobody.
  const relevant = loads.groups.filter(({ total }) => side === 'Machines' || total.peopleHours > 0);
  const [groups, moreGroups] = useShowMore(relevant, 30, 'machine groups');
  const [weeks, moreWeeks] = useShowMore(loads.weeks.length > 1 ? loads.weeks : [], 8, 'weeks');
  return (
    <div>
      <Scroller label={`Load on ${side.toLowerCase()}`}>
        <table class="loads">
          <thead>
            <tr>
              <th scope="col">{side} in</th>
              <th scope="col">Whole plan</th>
              {weeks.map(({ name }, i) => (
                <th key={i} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {groups.map(({ id, byWeek, total }) => (
              <tr key={id}>
                <th scope="row">{id}</th>
                {[total, ...byWeek.slice(0, weeks.length)].map((load, i) => (
                  <td key={i}>
                    <Cell view={view} load={load} side={side} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {moreGroups}
      {moreWeeks}
    </div>
  );
}

/** With few weeks the two tables stand side by side. */
export function Loads({ view }: { view: View }): JSX.Element {
  const loads = useMemo(() => weeklyLoads(view.shop, view.plan), [view]);
  return (
    <>
      <p class="note">
        The work in this plan, as a share of the time that there is up to its end.
        {loads.groups.some(({ total }) => total.changeover + total.unattended > 0) &&
          ' Changeovers count for both, and unattended time for machines alone.'}{' '}
        Any time off is left out. From {100 * FULL}% on, a load is bold.
      </p>
      <div class={loads.weeks.length <= 4 ? 'columns' : 'stack'}>
        <LoadTable view={view} loads={loads} side="People" />
        <LoadTable view={view} loads={loads} side="Machines" />
      </div>
    </>
  );
}
