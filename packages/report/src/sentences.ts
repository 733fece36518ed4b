// A plan in shop-floor words. The terminal, the workbook and the page all say the same sentences.
import {
  type Bottleneck,
  count,
  formatNumber,
  listNames,
  people,
  type Plan,
  type PlannedJob,
  shorten,
} from '@shopcrew/core-model';
import type { TimeFormat } from './time-format.ts';

/** "12 late", "on time" or "12 early". */
export function describeLateness(lateness: number, time: TimeFormat): string {
  return lateness === 0 ? 'just on time' : `${time.span(Math.abs(lateness))} ${lateness > 0 ? 'late' : 'early'}`;
}

export function latestJob(plan: Plan): PlannedJob {
  return plan.jobs.reduce((latest, job) => (job.lateness > latest.lateness ? job : latest));
}

export function describeResult(plan: Plan, time: TimeFormat): string {
  const { id, completion } = latestJob(plan);
  const name = shorten(id, 40);
  const lateness =
    describeLateness(plan.lmax, time) + (time.clock ? `, finishing ${time.moment(completion, 'end')}` : '');
  return plan.lmax > 0
    ? `The latest job, ${name}, is ${lateness}.`
    : `No job is late. The closest, ${name}, is ${lateness}.`;
}

export function describeProof(plan: Plan, time: TimeFormat): string {
  const plans =
    plan.bottleneck?.limit === 'staffing' ? 'plan with this staffing' : 'plan that keeps each person in one group';
  if (plan.optimal) return `No ${plans} can do better.`;
  const how = plan.allocationOptimal && plan.bottleneck?.limit !== 'staffing' ? ', and not by moving people' : '';
  const gap = time.span(plan.lmax - plan.lowerBound);
  return `No ${plans} can beat ${describeLateness(plan.lowerBound, time)}, so at most ${gap} could be gained${how}.`;
}

export function describeLateJobs(plan: Plan, time: TimeFormat): string {
  const verb = plan.lateJobs === 1 ? 'is' : 'are';
  return `${formatNumber(plan.lateJobs)} of ${count(plan.jobs.length, 'job')} ${verb} late, by ${time.span(plan.totalLateness)} in all.`;
}

function describeLimit({ limit, shortage, machineGroup }: Bottleneck): string {
  if (limit === 'machines') return 'The machines and routes are the limit, not the people.';
  if (!shortage) return 'The staffing was fixed.';
  const others = shortage.machineGroups.filter((id) => id !== machineGroup);
  return others.length === 0
    ? 'Nobody else is trained for it.'
    : `Nobody can be spared for it from ${others.length > 3 ? `the ${formatNumber(others.length)} groups that share its people` : listNames(others)}.`;
}

export function describeBottleneck(bottleneck: Bottleneck, time: TimeFormat): string {
  const { machineGroup, workers, jobs, work, capacity, from, to, bound } = bottleneck;
  if (jobs.length === 1 && jobs[0].operations.length === 1) {
    return `The bottleneck is the route of ${shorten(jobs[0].job, 40)}: even if it never waits, it is ${describeLateness(bound, time)}.`;
  }
  const staff = workers === 1 ? '1 person has' : `${people(workers)} have`;
  const crew = bottleneck.limit === 'machines' ? 'even a full crew has' : staff;
  return (
    `The bottleneck is ${shorten(machineGroup, 40)}. To beat ${describeLateness(bound, time)}, it must do ${time.work(work)} of work on ` +
    `${count(jobs.length, 'job')} between ${time.moment(from)} and ${time.moment(to, 'end')}, when ${crew} room for ${time.work(capacity)}. ` +
    describeLimit(bottleneck)
  );
}
