// Each date in a plan is the stated working time after the start. The planner converts times to dates; this goes the other way.
import type { CheckablePlan, Shop } from '@shopcrew/core-model';
import { parseMoment } from '@shopcrew/core-model/wall-clock';
import { quote } from '@shopcrew/primitives';
import type { Clock } from './clock.ts';
import { type ReportFault, stepName } from './faults.ts';

export function checkDates({ calendar }: Shop, plan: CheckablePlan, clock: Clock, fault: ReportFault): void {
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
  for (const { id, completion, completesAt } of plan.jobs) {
    if (!agrees(completesAt, completion)) {
      fault('dates', `Job ${quote(id)} has a finishing date that is not ${completion} ${since}.`);
    }
  }
}
