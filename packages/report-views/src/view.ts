import type { Job, PlannedJob } from '@shopcrew/core-model';
import { formatMoment, parseMoment } from '@shopcrew/core-model/time';
import { classicRelaxation } from '@shopcrew/engine-classic';
import { mainWaitIn, type MainWaitOf, type Placement, placementOf, planEnd } from '@shopcrew/plan-analysis';
import {
  type DispatchRow,
  dispatchRows,
  dueText,
  type ReportData,
  timeFormat,
  type TimeFormat,
} from '@shopcrew/report';

/** What every section is given. */
export interface View extends ReportData {
  /** The keys whose rules the group bounds leave out. */
  leftOut: string[];
  placement: Placement;
  time: TimeFormat;
  /** In order of start. */
  rows: DispatchRow[];
  /** By id. */
  jobs: Map<string, Job>;
  /** When the last job is complete. */
  end: number;
  /** A time as a table shows it: a date, or the bare number. */
  at: TimeFormat['moment'];
  /** By a job's id. Its due date is empty if it has none. */
  dueOf: (id: string) => string;
  plannedOf: (id: string) => PlannedJob;
  mainWaitOf: MainWaitOf;
  /** The ids of the jobs that miss their date, if only by closed hours. */
  late: Set<string>;
}

export function viewOf(data: ReportData): View {
  const { shop, plan } = data;
  const time = timeFormat(shop);
  const at = time.clock ? time.moment : time.span;
  const positions = new Map(plan.jobs.map(({ id }, job) => [id, job]));
  return {
    ...data,
    leftOut: classicRelaxation(shop).leftOut,
    placement: placementOf(shop, plan),
    time,
    rows: dispatchRows(shop, plan),
    jobs: new Map(shop.jobs.map((job) => [job.id, job])),
    end: planEnd(plan),
    at,
    dueOf: (id) => dueText({ id }, { ...time, moment: at }),
    plannedOf: (id) => plan.jobs[positions.get(id) ?? 0],
    mainWaitOf: mainWaitIn(shop, plan),
    late: new Set(plan.jobs.filter((job) => job.lateness > 0 || time.due.isLateWhileClosed(job)).map(({ id }) => id)),
  };
}

/** When the wait after a step is over, which may be while the shop is closed. */
export function describeWaitEnd(
  { at, time: { clock } }: View,
  { end, instant = '' }: DispatchRow,
  wait: number,
): string {
  if (!clock) return at(end + wait, 'end');
  const over = (parseMoment(instant) ?? clock.toWall(end, 'end')) + wait;
  return at(clock.toWorking(over), 'end', formatMoment(over));
}
