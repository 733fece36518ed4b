import type { Plan, Shop } from '@shopcrew/core-model';
import { mainWaitIn, placementOf, planCause } from '@shopcrew/plan-analysis';
import {
  describeCause,
  describeChangesOfStation,
  describeDetails,
  describeFloating,
  describeLateJobs,
  describeMissedLocks,
  describeRosterGain,
  timeFormat,
} from '@shopcrew/report';
import { lateJobsTable } from './late-jobs.ts';
import { wrap } from './layout.ts';
import { whoWorksWhere } from './who-works-where.ts';

/** A screen of 24, less the last sentence and the empty line before it. */
const LINES = 22;
const LATE_JOBS = { least: 1, most: 3 };
const LEAST_GROUPS = 3;
const MOST_LOCKS = 2;

const STOPPED: Partial<Record<Plan['stopped'], string>> = {
  'time-limit': 'A longer --time-limit may help.',
  interrupted: 'The search was interrupted.',
};

function nextStep(shop: Shop, plan: Plan): string | undefined {
  const { floating, roster, staffingFixed } = plan;
  const { staffing } = placementOf(shop, plan);
  const { cause, lmax, lowerBound } = planCause(shop, plan);
  if (lmax <= 0) return undefined;
  const overload = cause && 'overload' in cause ? cause.overload : undefined;
  const lacksPeople = overload?.limit === 'workers';
  const couldFloat =
    !floating &&
    !roster &&
    overload?.shortage?.machineGroups.length !== 1 &&
    shop.workerGroups.some(({ skills, pinnedTo }) => skills.length > 1 && pinnedTo === undefined);
  // What the cause leaves unexplained may still be for want of people.
  const mayLackPeople =
    (!cause || lowerBound > cause.bound) &&
    !staffingFixed &&
    shop.machineGroups.some(({ id, machines }) => staffing[id] > 0 && staffing[id] < machines.length);
  const tips = [
    couldFloat && (lacksPeople || !cause) && '--float all',
    (lacksPeople || mayLackPeople) && 'shopcrew advise',
  ];
  return tips.some(Boolean) ? `Try ${tips.filter(Boolean).join(', or ')}.` : undefined;
}

/** With an empty line between each two. */
function linesOf(parts: string[]): number {
  return parts.filter(Boolean).join('\n\n').split('\n').length;
}

/** One screen, whatever the shop's size. The late jobs give way first, and then the groups. `withRoster` is a trial's plan. */
export function planSummary(shop: Shop, plan: Plan, withRoster?: Plan): string[] {
  const time = timeFormat(shop);
  const mainWaitOf = mainWaitIn(shop, plan);
  const answer = [
    ...describeMissedLocks(shop, plan, time, MOST_LOCKS),
    describeLateJobs(plan, time),
    describeDetails(shop, plan, time),
    shop.calendar?.lightsOut && 'Lateness counts every hour of the clock.',
    plan.floating && describeFloating(plan.floating, time),
    plan.roster && describeChangesOfStation(shop, plan),
    STOPPED[plan.stopped],
    withRoster && describeRosterGain(shop, plan, withRoster, time),
    nextStep(shop, plan),
  ];
  const words = [answer.filter(Boolean).join(' '), describeCause(shop, plan, time, 'brief', mainWaitOf)].map((text) =>
    wrap(text),
  );
  let groups = whoWorksWhere(shop, plan);
  // The table's head and the line before it take two.
  const room = LINES - linesOf([...words, groups]) - 2;
  const jobs = lateJobsTable(plan, mainWaitOf, time, Math.max(LATE_JOBS.least, Math.min(LATE_JOBS.most, room)));
  for (let rows = linesOf([groups]); rows >= LEAST_GROUPS && linesOf([...words, jobs, groups]) > LINES; rows--) {
    groups = whoWorksWhere(shop, plan, rows);
  }
  return [...words, jobs, groups].filter(Boolean);
}
