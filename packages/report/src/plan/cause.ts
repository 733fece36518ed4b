// What holds a plan back, and how much of its lateness that explains.
import {
  availableFor,
  type Bottleneck,
  describeShortage,
  describeUnavailable,
  type Plan,
  type Shop,
  unavailableFor,
} from '@shopcrew/core-model';
import type { Cause } from '@shopcrew/plan-analysis';
import { count, listNames, people, shorten } from '@shopcrew/primitives';
import { hasExactCurve } from '@shopcrew/workforce-advice';
import type { TimeFormat } from '../time/time-format.ts';
import { describeLateness } from './sentences.ts';

/**
 * Why more people are no way out. That is proved only where the group bounds leave out no rule. Only an overload that `setsLmax`
 * shows that they would gain nothing at all.
 */
export function describeLimit(shop: Shop, overload: Bottleneck, setsLmax: boolean, roster?: Plan['roster']): string {
  const { limit, shortage, workers, machineGroup, machineGroups = [machineGroup] } = overload;
  if (limit === 'staffing') return 'The staffing was fixed.';
  if (!hasExactCurve(shop, roster)) return '';
  if (limit === 'machines') return setsLmax ? 'The machines and routes are the limit, not the people.' : '';
  if (workers >= availableFor(shop, machineGroups)) {
    return `Only ${people(workers)} can work there. ${describeUnavailable(unavailableFor(shop, machineGroups), 3)}`.trimEnd();
  }
  if (!shortage) return `More than ${people(workers)} there would leave another group short.`;
  return `For that, ${describeShortage(shortage, 3, 'would need')}`;
}

/** The proof of an overload. The room is what the people, their hours and their speeds allow. */
export function describeOverload({ bound, work, jobs, from, to, capacity }: Bottleneck, time: TimeFormat): string {
  const due = `${time.work(work)} of work on ${count(jobs.length, 'job')} between ${time.moment(from)} and ${time.moment(to, 'end')}`;
  return `To beat ${describeLateness(bound, time)}, at least ${due} would have to fit in room for at most ${time.work(capacity)}.`;
}

/** Empty if the overload names no shift. A longer shift may have more room in all. */
export function describeWeakestShift({ shift }: Bottleneck): string {
  return shift === undefined ? '' : `Hour for hour, the shift with the least room is ${shorten(shift, 40)}.`;
}

/** Follows "The bottleneck is". */
export function describeEvidence(shop: Shop, cause: Cause, time: TimeFormat): string {
  if ('job' in cause) {
    return `the route of ${shorten(cause.job, 40)}: even if it never waits for a machine or a person, it is at best ${describeLateness(cause.bound, time)}.`;
  }
  const { overload } = cause;
  const { machineGroup, machineGroups = [machineGroup], machines, limit } = overload;
  const place = machines ? `on ${listNames(machines, 3)}` : `in ${listNames(machineGroups, 3)}`;
  return [
    `${limit === 'machines' ? 'machine time' : "people's time"} ${place}.`,
    describeOverload(overload, time),
    describeWeakestShift(overload),
    describeLimit(shop, overload, false),
  ]
    .filter(Boolean)
    .join(' ');
}
