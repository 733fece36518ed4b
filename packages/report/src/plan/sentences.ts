// A plan in shop-floor words. The terminal, the workbook and the page all say the same sentences.
import { describeShortage, type Floating, type Plan, type PlannedJob, type Shop } from '@shopcrew/core-model';
import { count, listNames, sum } from '@shopcrew/primitives';
import type { TimeFormat } from '../time/time-format.ts';

const JUST_ON_TIME = 'just on time';

/** "12 late", "just on time" or "12 early". A lateness of 0 is not on time for sure if a job can miss its date in closed hours. */
export function describeLateness(lateness: number, time: TimeFormat): string {
  if (lateness === 0) return time.due.mayBeLateWhileClosed() ? '0 min late in working hours' : JUST_ON_TIME;
  return `${time.span(Math.abs(lateness))} ${lateness > 0 ? 'late' : 'early'}`;
}

/** The same for one job, whose last wait may end after its date though no open time lies between. */
export function describeJobLateness(job: PlannedJob, time: TimeFormat): string {
  if (!time.due.of(job)) return 'no due date';
  if (job.lateness !== 0) return describeLateness(job.lateness, time);
  return time.due.isLateWhileClosed(job) ? 'late by closed hours only' : JUST_ON_TIME;
}

/** Opens a sentence that denies lateness. Where a job misses its date while the shop is closed, that holds only in working hours. */
export function sayNo(plan: Plan, time: TimeFormat): string {
  return time.due.countLateWhileClosed(plan) > 0 ? 'In working hours, no' : 'No';
}

/** The jobs of weight 0. They have no due date of their own. */
export function undatedJobs({ jobs }: Shop): Set<string> {
  return new Set(jobs.filter(({ weight }) => weight === 0).map(({ id }) => id));
}

/** Who floats, why, and how often they move. */
export function describeFloating({ shortage, fewest, startedFrom, workers }: Floating, time: TimeFormat): string {
  const who = listNames(
    workers.map(({ worker }) => worker),
    4,
  );
  const [first] = workers;
  const moves = sum(workers.map((each) => each.moves));
  if (moves === 0) return `${who} may float, but nobody moves in this plan.`;
  const howOften = count(moves, 'move');
  const floats =
    workers.length === 1
      ? `${who} floats between ${listNames(first.machineGroups, 4)} (${howOften})`
      : `${who} float (${howOften})`;
  if (shortage) {
    const least = fewest ? ' Fewer floaters would not do.' : ' A quick rule chose them, and fewer might do.';
    return `${floats}, since ${describeShortage(shortage, 4)}${workers.length === 1 ? '' : least}`;
  }
  if (startedFrom === undefined) return `${floats}.`;
  // The second search may owe its gain to searching longer, so the gain is not laid to the floaters.
  return `${floats}. A first search, in which people floated only if the shop needed it, ended at ${describeLateness(startedFrom, time)}.`;
}

/** Which hours count, for a shop with a calendar. */
export function describeClock({ calendar }: Shop): string {
  return calendar?.lightsOut
    ? 'Machines run on while nobody is there, and lateness counts every hour of the clock.'
    : 'Lateness and work count only the time that the shop is open.';
}
