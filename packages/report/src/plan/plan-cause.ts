// What holds a plan back, once the jobs that are late whatever one does are set aside.
import type { Plan, Shop } from '@shopcrew/core-model';
import { mainWaitIn, planCause, type PlanCause } from '@shopcrew/plan-analysis';
import { listNames, shorten } from '@shopcrew/primitives';
import type { TimeFormat } from '../time/time-format.ts';
import { describeEvidence, describeLimit, describeOverload, describeWeakestShift } from './cause.ts';
import { describeLateness, sayNo } from './sentences.ts';
import { describeTally, tallyWaits } from './waits.ts';
import { describeWorkDue } from './work-due.ts';

type Length = 'brief' | 'full';

/** The work that is due comes first, and then the proof, of which `brief` gives only the two figures. */
function describeProved(found: PlanCause, plan: Plan, time: TimeFormat, length: Length): string {
  const { shop, lmax, lowerBound, cause, isBottleneck } = found;
  if (!cause && lmax <= 0) return `${sayNo(plan, time)} job is later than it has to be.`;
  const opening = isBottleneck ? 'The bottleneck is' : 'One limit is';
  const beyond = plan.avoidable ? ', beyond what cannot be helped' : '';
  const more =
    lowerBound > (cause?.bound ?? 0) &&
    `There are other limits, so the worst job is at best ${describeLateness(lowerBound, time)}${beyond}.`;
  if (!cause) return ['No group was found to be overloaded.', more].filter(Boolean).join(' ');
  if ('job' in cause) return [opening, describeEvidence(shop, cause, time), more].filter(Boolean).join(' ');

  const { overload } = cause;
  const { bound, work, capacity, machineGroup, machineGroups } = overload;
  const proof =
    length === 'full'
      ? describeOverload(overload, time)
      : `To beat ${describeLateness(bound, time)}, ${time.work(work)} would have to fit in ${time.work(capacity)}.`;
  return [
    `${opening} ${machineGroups ? `${listNames(machineGroups, 3)}, taken together` : shorten(machineGroup, 40)}.`,
    describeWorkDue(shop, plan, overload, time),
    proof,
    describeWeakestShift(overload),
    describeLimit(shop, overload, bound === lmax, plan.roster),
    more,
  ]
    .filter(Boolean)
    .join(' ');
}

/**
 * What is proved of the plan, and where its late jobs wait. The waits come first unless the proof explains the worst lateness.
 * `brief` goes with a list of the worst jobs, so it leaves out the wait of a job that is the only late one.
 */
export function describeCause(
  shop: Shop,
  plan: Plan,
  time: TimeFormat,
  length: Length = 'full',
  mainWaitOf = mainWaitIn(shop, plan),
): string {
  const found = planCause(shop, plan);
  const isBrief = length === 'brief';
  const waits = isBrief && plan.lateJobs < 2 ? '' : describeTally(tallyWaits(plan, mainWaitOf), isBrief ? 2 : 3);
  const isSettled = plan.avoidable !== undefined && plan.avoidable.lmax <= 0;
  const proved = isBrief && isSettled ? '' : describeProved(found, plan, time, length);
  return (found.isBottleneck ? [proved, waits] : [waits, proved]).filter(Boolean).join(' ');
}
