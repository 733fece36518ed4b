import { describeShop } from '@shopcrew/core-model';
import {
  atBest,
  describeChangesOfStation,
  describeClock,
  describeDetails,
  describeFloating,
  describeJobLateness,
  describeLateJobs,
  worstJob,
} from '@shopcrew/report';
import type { JSX } from 'preact';
import type { View } from '../view.ts';

/** The few figures by which a plan is judged. */
function Figures({ view: { shop, plan, time, end } }: { view: View }): JSX.Element {
  const lastDate = plan.jobs.reduce((last, { completesAt = '' }) => (completesAt > last ? completesAt : last), '');
  const figures = [
    [plan.lmax > 0 ? 'Worst job' : 'Closest job', describeJobLateness(worstJob(shop, plan, time), time)],
    atBest(shop, plan, time),
    ['All work done', time.moment(end, 'end', lastDate)],
  ];
  return (
    <dl class="figures">
      {figures.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Answer({ view }: { view: View }): JSX.Element {
  const { shop, plan, time } = view;
  return (
    <section id="answer" aria-label="The answer">
      <h1>{describeLateJobs(plan, time)}</h1>
      <p class="lead">
        {describeDetails(shop, plan, time)} {plan.stopped === 'interrupted' && 'The search was stopped early.'}{' '}
        {plan.floating && describeFloating(plan.floating, time)} {plan.roster && describeChangesOfStation(shop, plan)}
      </p>
      <Figures view={view} />
      <p class="note">
        {describeShop(shop)}. {time.clock && `The plan starts ${time.moment(0, 'end')}.`}{' '}
        {(shop.calendar?.shifts !== undefined || shop.calendar?.lightsOut) && describeClock(shop)}
      </p>
    </section>
  );
}
