// Each date in a plan is the stated working time after the start. The planner converts times to dates; this goes the other way.
import type { CheckablePlan, Shop } from '@shopcrew/core-model';
import { parseMoment } from '@shopcrew/core-model/wall-clock';
import { quote } from '@shopcrew/primitives';
import type { Clock } from './clock.ts';
import { type ReportFault, stepName } from './faults.ts';
import { stationName } from './station-rules.ts';

/**
 * By job whose last step has a wait: the soonest moment at which that ends, when the shop may be closed. A last step that takes
 * no time may be reached later than the closing, but plans of 0.2.0 count from the closing there too.
 */
function lastWaitEnds({ jobs }: Shop, { schedule }: CheckablePlan, clock: Clock): Map<string, number> {
  const routes = new Map(
    jobs.filter(({ operations }) => operations.at(-1)?.wait).map((job) => [job.id, job.operations]),
  );
  const ends = new Map<string, number>();
  for (const { job, operation, end } of schedule) {
    const route = routes.get(job);
    if (route?.length === operation) ends.set(job, clock.closing(end) + (route[operation - 1].wait ?? 0));
  }
  return ends;
}

export function checkDates(shop: Shop, plan: CheckablePlan, clock: Clock, fault: ReportFault): void {
  const { calendar } = shop;
  if (!calendar) return;
  const known = new Map<string, number>();
  const agrees = (date: string | undefined, time: number): boolean => {
    if (date === undefined || known.get(date) === time) return true;
    const actual = clock.timeAt(parseMoment(date) ?? NaN);
    known.set(date, actual);
    return actual === time;
  };
  const since = `in working minutes from ${calendar.start}`;
  for (const row of plan.schedule) {
    if (!agrees(row.startsAt, row.start) || !agrees(row.endsAt, row.end)) {
      fault('dates', `${stepName(row)} has dates that are not ${row.start} and ${row.end} ${since}.`);
    }
  }
  for (const station of plan.roster === 'shift' ? (plan.stations ?? []) : []) {
    if (!agrees(station.fromAt, station.from) || !agrees(station.toAt, station.to)) {
      fault('dates', `${stationName(station)} has dates that are not those times ${since}.`);
    }
  }
  const waitEnds = lastWaitEnds(shop, plan, clock);
  for (const { id, completion, completesAt } of plan.jobs) {
    if (!agrees(completesAt, completion)) {
      fault('dates', `Job ${quote(id)} has a finishing date that is not ${completion} ${since}.`);
    } else if ((parseMoment(completesAt ?? '') ?? Infinity) < (waitEnds.get(id) ?? -Infinity)) {
      fault('dates', `Job ${quote(id)} has a finishing date before the end of the wait after its last step.`);
    }
  }
}
