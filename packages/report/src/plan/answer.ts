// The answer: which jobs are late, which of them must be, and how much better any plan could do.
import { type Goal, goalValue, type Plan, type PlannedJob, type Shop } from '@shopcrew/core-model';
import { count, formatNumber, listNames, people, shorten } from '@shopcrew/primitives';
import { dueText, type TimeFormat } from '../time/time-format.ts';
import { describeJobLateness, describeLateness, sayNo, undatedJobs } from './sentences.ts';
import { describeSetAside } from './set-aside.ts';

function worstOf(shop: Shop, plan: Plan, latenessOf: (job: PlannedJob) => number): PlannedJob {
  const undated = undatedJobs(shop);
  return plan.jobs
    .filter(({ id }) => !undated.has(id))
    .reduce((worst, job) => (latenessOf(job) > latenessOf(worst) ? job : worst));
}

/** Shop time leaves out nights and weekends, so a lateness alone can mislead. */
function withDates(job: PlannedJob, time: TimeFormat): string {
  const dates = (): string =>
    `: due ${dueText(job, time)}, done ${time.moment(job.completion, 'end', job.completesAt)}`;
  return describeJobLateness(job, time) + (time.clock ? dates() : '');
}

function describeSum(total: number, time: TimeFormat): string {
  return (Number.isSafeInteger(total) ? '' : 'about ') + time.span(total);
}

function hasWeights({ jobs }: Shop): boolean {
  return jobs.some(({ weight = 1 }) => weight > 1);
}

function describeFinish({ jobs }: Plan, time: TimeFormat): string {
  const isLater = (a: PlannedJob, b: PlannedJob): boolean =>
    a.completion === b.completion ? (a.completesAt ?? '') > (b.completesAt ?? '') : a.completion > b.completion;
  const { completion, completesAt } = jobs.reduce((last, job) => (isLater(job, last) ? job : last));
  return `No job has a due date, and the last is done by ${time.moment(completion, 'end', completesAt)}.`;
}

export function describeLateJobs(plan: Plan, time: TimeFormat): string {
  if (time.due.areAbsent()) return describeFinish(plan, time);
  const { lateJobs } = plan;
  const others = time.due.countLateWhileClosed(plan);
  const missed = `${others === 1 ? 'misses its' : 'miss their'} date while the shop is closed.`;
  if (others === 0) return lateJobs === 0 ? 'No job is late.' : describeLateInOpenTime(plan, time);
  return lateJobs === 0
    ? `No job is late in working hours, but ${formatNumber(others)} ${missed}`
    : `${describeLateInOpenTime(plan, time)} Another ${formatNumber(others)} ${missed}`;
}

function describeLateInOpenTime(plan: Plan, time: TimeFormat): string {
  const { lateJobs, totalLateness, weightedLateness = totalLateness, weightedLateJobs = lateJobs } = plan;
  const howMany = `${formatNumber(lateJobs)} of ${count(plan.jobs.length, 'job')} ${lateJobs === 1 ? 'is' : 'are'} late`;
  const total = `, by ${describeSum(totalLateness, time)} in all`;
  if (weightedLateJobs === lateJobs) return `${howMany}${lateJobs > 1 ? total : ''}.`;
  return plan.goal === 'count'
    ? `${howMany}${total}, with a weight of ${formatNumber(weightedLateJobs)}.`
    : `${howMany}${total}, or ${describeSum(weightedLateness, time)} with ${lateJobs === 1 ? 'its weight' : 'their weights'}.`;
}

/** Of jobs that are just on time, one that misses its date while the shop is closed is the worse. */
export function worstJob(shop: Shop, plan: Plan, time: TimeFormat): PlannedJob {
  return worstOf(shop, plan, (job) => job.lateness + (time.due.isLateWhileClosed(job) ? 0.5 : 0));
}

export function describeWorst(shop: Shop, plan: Plan, time: TimeFormat): string {
  if (time.due.areAbsent()) {
    const total = describeSum(plan.totalLateness, time);
    return `Lateness then counts from the start: ${time.span(plan.lmax)} at worst, and ${total} in all.`;
  }
  const job = worstJob(shop, plan, time);
  const name = shorten(job.id, 40);
  const subject = plan.lateJobs === 1 ? name : `The ${plan.lateJobs > 0 ? 'worst' : 'closest'}, ${name},`;
  return `${subject} is ${withDates(job, time)}.`;
}

/** The worst of the lateness that planning can change, if jobs are set aside and there is any. */
export function describeAvoidable(shop: Shop, plan: Plan, time: TimeFormat): string {
  if (!plan.avoidable || plan.avoidable.lmax <= 0) return '';
  const { setAside, lmax } = plan.avoidable;
  const certain = new Map(setAside.map(({ job, lateness }) => [job, lateness]));
  const job = worstOf(shop, plan, ({ id, lateness }) => lateness - (certain.get(id) ?? 0));
  const how = certain.has(job.id) ? `${time.span(lmax)} past its soonest finish` : describeLateness(lmax, time);
  return `Beyond what cannot be helped, the worst is ${shorten(job.id, 40)}, ${how}.`;
}

/** The plans that the bounds hold for. */
function allowedPlans({ floaters, floating, staffingFixed, roster }: Plan): string {
  if (roster) return 'plan with any roster';
  const who = floaters.length > 3 ? `these ${people(floaters.length)}` : listNames(floaters);
  const staffing = staffingFixed ? ' with this staffing' : '';
  if (floating) return `plan${staffing} in which only ${who} ${floaters.length === 1 ? 'changes' : 'change'} group`;
  return staffingFixed ? `plan${staffing}` : 'plan that keeps each person in one group';
}

/** The goal's first figure, as it is named and as an amount of it is written. */
export function goalWords(shop: Shop, goal: Goal, time: TimeFormat): [name: string, write: (value: number) => string] {
  if (goal === 'latest') return ['the worst lateness', time.span];
  if (goal === 'count') return [`the ${hasWeights(shop) ? 'weight' : 'number'} of late jobs`, formatNumber];
  return [`the ${hasWeights(shop) ? 'weighted' : 'total'} lateness`, (total) => describeSum(total, time)];
}

/** The least that the goal's first figure is proved to be, and a label that says of which plans. */
export function atBest(shop: Shop, plan: Plan, time: TimeFormat): [label: string, value: string] {
  const { goal = 'latest', goalBound = 0, lowerBound, floating, staffingFixed } = plan;
  const floats = floating ? 'these floaters' : 'nobody floating';
  const rule = plan.roster ? 'any roster' : staffingFixed ? 'this staffing' : floats;
  const [name, write] = goalWords(shop, goal, time);
  if (goal === 'latest') return [`At best, ${rule}`, describeLateness(lowerBound, time)];
  return [`At best for ${name}, ${rule}`, write(goalBound)];
}

/** It speaks of the goal's first figure alone, unless no lateness is left that any plan could avoid. */
export function describeProof(shop: Shop, plan: Plan, time: TimeFormat): string {
  const { goal = 'latest', goalBound = 0, lowerBound, lmax, avoidable } = plan;
  if (avoidable && avoidable.lmax <= 0 && !time.due.areAbsent()) {
    return `${sayNo(plan, time)} other job is late, and no plan has less lateness.`;
  }
  const plans = allowedPlans(plan);
  const [name, write] = goalWords(shop, goal, time);
  if (goal === 'latest') {
    const job = lmax > 0 ? 'worst' : 'closest';
    if (plan.optimal) return `No ${plans} can do better on ${lmax > 0 ? name : 'the closest job'}.`;
    const isSettled = plan.allocationOptimal && !plan.staffingFixed && !plan.floating && !plan.roster;
    const how = isSettled ? ', and another allocation would not help' : '';
    return `In any ${plans}, the ${job} job is at best ${describeLateness(lowerBound, time)}, so at most ${write(lmax - lowerBound)} could be gained${how}.`;
  }
  const value = goalValue(goal, plan);
  if (value === 0) return '';
  // A sum past the whole numbers is rounded, and may equal its bound by that alone.
  if (value === goalBound && Number.isSafeInteger(value)) return `No ${plans} can do better on ${name}.`;
  if (goalBound === 0) return `It is not proved that ${name} is the least.`;
  return `In any ${plans}, ${name} is at best ${write(goalBound)}, which may be out of reach.`;
}

/** All that follows `describeLateJobs`. */
export function describeDetails(shop: Shop, plan: Plan, time: TimeFormat): string {
  if (time.due.areAbsent()) return `${describeWorst(shop, plan, time)} ${describeProof(shop, plan, time)}`.trimEnd();
  const { avoidable, goal = 'latest' } = plan;
  const worst = worstOf(shop, plan, ({ lateness }) => lateness);
  const only = avoidable?.setAside.length === 1 ? avoidable.setAside[0] : undefined;
  // That proves the worst lateness too.
  const isSoonest = only?.job === worst.id && only.lateness === worst.lateness;
  const rest = describeAvoidable(shop, plan, time);
  return [
    describeWorst(shop, plan, time),
    isSoonest
      ? 'It is late whatever one does, and can be done no sooner.'
      : avoidable && describeSetAside(avoidable.setAside, time),
    isSoonest && goal === 'latest' && rest !== '' ? '' : describeProof(shop, plan, time),
    rest,
  ]
    .filter(Boolean)
    .join(' ');
}
