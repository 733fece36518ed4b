// A plan in shop-floor words. The terminal, the workbook and the page all say the same sentences.
import { type Bottleneck, describeShortage, type Floating, type Plan, type PlannedJob } from '@shopcrew/core-model';
import { count, formatNumber, listNames, people, shorten, sum } from '@shopcrew/primitives';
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

/** The plans that the bound holds for. */
function allowedPlans({ floaters, floating, staffingFixed }: Plan): string {
  const who = floaters.length > 3 ? `these ${people(floaters.length)}` : listNames(floaters);
  const staffing = staffingFixed ? ' with this staffing' : '';
  if (floating) return `plan${staffing} in which only ${who} ${floaters.length === 1 ? 'changes' : 'change'} group`;
  return staffingFixed ? `plan${staffing}` : 'plan that keeps each person in one group';
}

export function describeProof(plan: Plan, time: TimeFormat): string {
  if (plan.optimal) return `No ${allowedPlans(plan)} can do better.`;
  const how = plan.allocationOptimal && !plan.staffingFixed && !plan.floating ? ', and not by another allocation' : '';
  const gap = time.span(plan.lmax - plan.lowerBound);
  return `No ${allowedPlans(plan)} can beat ${describeLateness(plan.lowerBound, time)}, so at most ${gap} could be gained${how}.`;
}

/** Who floats, why, and how often they move. */
export function describeFloating(
  { shortage, fewest, startedFrom, workers }: Floating,
  lmax: number,
  time: TimeFormat,
): string {
  const who = listNames(
    workers.map(({ worker }) => worker),
    4,
  );
  const [first] = workers;
  const moves = count(sum(workers.map((each) => each.moves)), 'move');
  const floats = workers.length === 1 ? `${who} floats` : `${who} float`;
  const where = workers.length === 1 && first.moves > 0 ? ` between ${listNames(first.machineGroups, 4)}` : '';
  if (shortage) {
    const least =
      workers.length === 1 ? '' : fewest ? ' Fewer would not do.' : ' A quick rule chose them, and fewer might do.';
    return `${floats}${where} (${moves}), since ${describeShortage(shortage, 4)}${least}`;
  }
  if (startedFrom === undefined) return `${floats}${where} (${moves}).`;
  if (startedFrom === lmax) {
    return `${who} may float, but no gain was found in that${moves === '0 moves' ? ', so nobody moves' : ` (${moves})`}.`;
  }
  return `${floats}${where} (${moves}), which gains ${time.span(startedFrom - lmax)}.`;
}

export function describeLateJobs(plan: Plan, time: TimeFormat): string {
  const verb = plan.lateJobs === 1 ? 'is' : 'are';
  const about = Number.isSafeInteger(plan.totalLateness) ? '' : 'about ';
  return `${formatNumber(plan.lateJobs)} of ${count(plan.jobs.length, 'job')} ${verb} late, by ${about}${time.span(plan.totalLateness)} in all.`;
}

function describeLimit({ limit, shortage, machineGroup }: Bottleneck): string {
  if (limit === 'machines') return 'The machines and routes are the limit, not the people.';
  if (limit === 'staffing') return 'The staffing was fixed.';
  if (!shortage) return 'Nobody else is both trained and free for that work.';
  const others = shortage.machineGroups.filter((id) => id !== machineGroup);
  return others.length === 0
    ? 'Nobody else is trained for it.'
    : `Nobody can be spared for it from ${others.length > 3 ? `the ${formatNumber(others.length)} groups that share its people` : listNames(others)}.`;
}

export function describeBottleneck(bottleneck: Bottleneck, time: TimeFormat): string {
  const { machineGroup, machineGroups, workers, jobs, work, capacity, from, to, bound } = bottleneck;
  if (jobs.length === 1 && jobs[0].operations.length === 1) {
    return `The bottleneck is the route of ${shorten(jobs[0].job, 40)}: even if it never waits, it is ${describeLateness(bound, time)}.`;
  }
  const staff = workers === 1 ? '1 person has' : `${people(workers)} have`;
  const place = machineGroups ? `${listNames(machineGroups, 3)}, which share their people` : shorten(machineGroup, 40);
  const crew = bottleneck.limit === 'machines' ? 'even a full crew has' : staff;
  return (
    `The bottleneck is ${place}. To beat ${describeLateness(bound, time)}, ${machineGroups ? 'they' : 'it'} must do ${time.work(work)} of work on ` +
    `${count(jobs.length, 'job')} between ${time.moment(from)} and ${time.moment(to, 'end')}, when ${crew} room for ${time.work(capacity)}. ` +
    describeLimit(bottleneck)
  );
}
