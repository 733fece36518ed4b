import { count } from '@shopcrew/primitives';
import { describeLateness, type ReportData, timeFormat } from '@shopcrew/report';
import type { JSX } from 'preact';
import type { Quote } from '../../workers/place-order.ts';
import { doneAt } from './differences.ts';

interface Props {
  quote: Quote;
  /** Of the shop with the order, which is its last job. */
  data: ReportData;
  /** How many other jobs it makes late or later. */
  delayed: number;
  busy: boolean;
  onPromise: (change: string) => void;
}

/** The two answers for a new order: for the date that was wanted, and the date that delays nobody. */
export function OrderDates({
  quote: { isQuiet, later },
  data: { shop, plan },
  delayed,
  busy,
  onPromise,
}: Props): JSX.Element {
  const time = timeFormat(shop);
  const order = plan.jobs[plan.jobs.length - 1];
  const quietOrder = later?.plan.jobs.at(-1);
  const quietDate = quietOrder && doneAt(quietOrder, time);
  const isMet = order.lateness <= 0 && !time.due.isLateWhileClosed(order);
  const hopeless = plan.avoidable?.setAside.find(({ job }) => job === order.id);
  const outlook = hopeless
    ? `No plan meets it: even if it waits for no other work, it is ${describeLateness(hopeless.lateness, time)} or more.`
    : 'A higher weight may put it ahead of other jobs: undo, and try one.';
  const who = delayed === 0 ? 'No other job' : count(delayed, 'other job');
  const others = isQuiet ? 'It delays nobody.' : `${who} ${delayed > 1 ? 'become' : 'becomes'} late or later.`;
  return (
    <ul id="order-dates">
      <li>
        <strong>{isMet ? 'The date is met.' : 'The date is not met.'}</strong> {order.id} is done {doneAt(order, time)}
        {order.lateness !== 0 && `, ${describeLateness(order.lateness, time)}`}. {others} {!isMet && outlook}
      </li>
      {quietDate && (
        <li>
          <strong>Delaying nobody,</strong> it can be done {quietDate}.{' '}
          <button class="quiet" disabled={busy} onClick={() => onPromise(`New order ${order.id}, due ${quietDate}.`)}>
            Promise that date
          </button>
        </li>
      )}
      {!isQuiet && !quietDate && <li>No date was found at which every other job is done as soon as before.</li>}
      <li class="note">Found by search, and not proved the soonest.</li>
    </ul>
  );
}
