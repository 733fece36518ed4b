// What holds a plan back, and how much of its lateness that explains.
import {
  availableFor,
  type Bottleneck,
  describeShortage,
  describeUnavailable,
  isPlain,
  type Shop,
  unavailableFor,
} from '@shopcrew/core-model';
import type { Cause } from '@shopcrew/plan-analysis';
import { count, listNames, people, shorten } from '@shopcrew/primitives';
import type { TimeFormat } from '../time/time-format.ts';
import { describeLateness } from './sentences.ts';

/** Why more people are no way out. Only an overload that `setsLmax` shows that they would gain nothing at all. */
export function describeLimit(shop: Shop, overload: Bottleneck, setsLmax: boolean): string {
  const { limit, shortage, workers, machineGroup, machineGroups = [machineGroup] } = overload;
  if (limit === 'staffing') return 'The staffing was fixed.';
  if (limit === 'machines') {
    return setsLmax ? 'The machines and routes are the limit, not the people.' : '';
  }
  if (workers >= availableFor(shop, machineGroups)) {
    const others = describeUnavailable(unavailableFor(shop, machineGroups), 3);
    return others === '' ? 'Nobody else is trained for that work.' : `Nobody else can work there. ${others}`;
  }
  if (!shortage) return 'Any more people there would leave another group short.';
  return `For that, ${describeShortage(shortage, 3, 'would need')}`;
}

/** The proof of an overload. In a real shop the room is what shifts, leave and speeds allow. */
export function describeOverload(shop: Shop, overload: Bottleneck, time: TimeFormat): string {
  const { bound, work, jobs, from, to, machineGroups, workers, capacity, limit } = overload;
  const opening = `To beat ${describeLateness(bound, time)},`;
  const due = `${time.work(work)} of work on ${count(jobs.length, 'job')} between ${time.moment(from)} and ${time.moment(to, 'end')}`;
  if (!isPlain(shop)) return `${opening} at least ${due} would have to fit in room for at most ${time.work(capacity)}.`;
  const staff = workers === 1 ? '1 person has' : `${people(workers)} have`;
  const room = `${limit === 'machines' ? 'even a full crew has' : staff} room for ${time.work(capacity)}`;
  return `${opening} ${machineGroups ? 'they' : 'it'} must do ${due}, when ${room}.`;
}

/** Empty if the overload names no shift. A longer shift may have more room in all. */
export function describeWeakestShift({ shift }: Bottleneck): string {
  return shift === undefined ? '' : `Hour for hour, the shift with the least room is ${shorten(shift, 40)}.`;
}

/** In a real shop either the machines or the people lack the room. */
function describeRealOverload(shop: Shop, overload: Bottleneck, time: TimeFormat): string {
  const { machineGroup, machineGroups = [machineGroup], machines, limit } = overload;
  const place = machines ? `on ${listNames(machines, 3)}` : `in ${listNames(machineGroups, 3)}`;
  return [
    `${limit === 'machines' ? 'machine time' : "people's time"} ${place}.`,
    describeOverload(shop, overload, time),
    describeWeakestShift(overload),
    limit === 'staffing' && 'The staffing was fixed.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** Follows "The bottleneck is". */
export function describeEvidence(shop: Shop, cause: Cause, time: TimeFormat): string {
  const lateness = describeLateness(cause.bound, time);
  if (!isPlain(shop)) {
    return 'job' in cause
      ? `the route of ${shorten(cause.job, 40)}: even if it never waits for a machine or a person, it is at best ${lateness}.`
      : describeRealOverload(shop, cause.overload, time);
  }
  if ('job' in cause) return `the route of ${shorten(cause.job, 40)}: even if it never waits, it is ${lateness}.`;
  const { machineGroup, machineGroups } = cause.overload;
  const place = machineGroups ? `${listNames(machineGroups, 3)}, taken together` : shorten(machineGroup, 40);
  return `${place}. ${describeOverload(shop, cause.overload, time)} ${describeLimit(shop, cause.overload, false)}`.trimEnd();
}
