// How two plans differ, in figures and in words.
import { type Goal, goalValue, type Plan, type PlannedJob } from '@shopcrew/core-model';
import { clockOf, parseMoment } from '@shopcrew/core-model/time';
import { goalWords, type ReportData, timeFormat, type TimeFormat } from '@shopcrew/report';
import { worstBeyond } from '../../ranking.ts';

export interface JobChange {
  before: PlannedJob;
  after: PlannedJob;
  /** How much more late it is, in the shop's time. Being early counts as 0. */
  rise: number;
}

export function doneAt({ completion, completesAt }: PlannedJob, time: TimeFormat): string {
  return time.moment(completion, 'end', completesAt);
}

export function compareEnds(a: PlannedJob, b: PlannedJob): number {
  if (a.completesAt === undefined || b.completesAt === undefined) return a.completion - b.completion;
  return (parseMoment(a.completesAt) ?? 0) - (parseMoment(b.completesAt) ?? 0);
}

/**
 * The jobs that are more late, the most first, and then those that are less. Overtime adds to the shop's time, and so to the
 * lateness of a job that is done no later. Where the calendars differ, the dates therefore say which way it went.
 */
export function jobChanges(before: ReportData, after: ReportData): { worse: JobChange[]; better: JobChange[] } {
  const earlier = new Map(before.plan.jobs.map((job) => [job.id, job]));
  const changes = after.plan.jobs.flatMap((job) => {
    const was = earlier.get(job.id);
    return was ? [{ before: was, after: job, rise: Math.max(0, job.lateness) - Math.max(0, was.lateness) }] : [];
  });
  const isRecounted = hasOtherHours(before, after);
  const direction = ({ before: was, after: now, rise }: JobChange): number =>
    isRecounted && was.lateness > 0 && now.lateness > 0 ? compareEnds(now, was) : rise;
  return {
    worse: changes.filter((change) => direction(change) > 0).sort((a, b) => b.rise - a.rise),
    better: changes.filter((change) => direction(change) < 0).sort((a, b) => a.rise - b.rise),
  };
}

export function hasOtherHours({ shop: before }: ReportData, { shop: after }: ReportData): boolean {
  return clockOf(before)?.horizon !== clockOf(after)?.horizon;
}

export function whoMoved({ plan: before }: ReportData, { plan: after }: ReportData): string[] {
  const groups = new Map(before.workers.map(({ id, machineGroup }) => [id, machineGroup]));
  const changers = new Set(after.stations?.filter(({ from }) => from > 0).map(({ worker }) => worker));
  return after.workers.flatMap(({ id, machineGroup }) =>
    machineGroup !== null && !changers.has(id) && groups.get(id) !== machineGroup ? [`${id} in ${machineGroup}`] : [],
  );
}

function describeMovement(gain: number, write: (value: number) => string): string {
  return gain === 0 ? 'stays the same' : `${gain > 0 ? 'falls' : 'rises'} by ${write(Math.abs(gain))}`;
}

/**
 * By the goal of the later plan, against the control if there is one. A job that is late whatever one does would hide a change
 * in the worst lateness. Where the goal's figure stays, the total lateness decides.
 */
export function describeGain({ plan: shown }: ReportData, { shop, plan: after }: ReportData, control?: Plan): string {
  const before = control ?? shown;
  const { goal = 'latest' } = after;
  const time = timeFormat(shop);
  const gainIn = (figure: Goal): number => goalValue(figure, before) - goalValue(figure, after);
  const sentence = (figure: Goal): string => {
    const [name, write] = goalWords(shop, figure, time);
    return `${name[0].toUpperCase()}${name.slice(1)} ${describeMovement(gainIn(figure), write)}.`;
  };
  const beyond =
    goal === 'latest' && shown.avoidable && after.avoidable
      ? worstBeyond(before, shown.avoidable.setAside) - worstBeyond(after, after.avoidable.setAside)
      : gainIn(goal);
  return [
    sentence(goal),
    beyond !== gainIn(goal) && `Beyond what cannot be helped, it ${describeMovement(beyond, time.span)}.`,
    gainIn(goal) === 0 && gainIn('total') !== 0 && sentence('total'),
  ]
    .filter(Boolean)
    .join(' ');
}
