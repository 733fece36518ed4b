// Overtime on a date is the `extra` of those who work it. In the calendar table it is a row of the type Overtime.
import type { Extra, Shift } from '@shopcrew/core-model';
import { DAY, formatClock, formatMoment, parseDate, parseMoment } from '@shopcrew/core-model/time';
import { type Hours, hoursBetween, without } from './open-hours.ts';
import type { Attendance } from './own-hours.ts';
import type { Owner } from './owners.ts';

function periodOf({ day, from, to }: Hours): Extra {
  const midnight = (parseDate(day) ?? 0) * DAY;
  return { from: formatMoment(midnight + from), to: formatMoment(midnight + to) };
}

/**
 * Returns whether there is any. A row for nobody in particular is for the machines that keep to a shift, too. A machine
 * whose only rows are breaks is there in anyone's overtime.
 */
export function giveOvertime({ rota, shifts, people }: Attendance, everyone: Owner[]): boolean {
  const withHours = everyone.filter((owner) => people.includes(owner) || shifts.has(owner) || rota.own.has(owner));
  const withBreaks = withHours.filter(
    (owner) => !people.includes(owner) && !shifts.has(owner) && rota.own.get(owner)?.open.length === 0,
  );
  for (const { owners, name, spans, breaks } of rota.overtime) {
    const isOfShift = (owner: Owner): boolean => name === undefined || (shifts.get(owner)?.includes(name) ?? true);
    const worked = breaks.reduce(
      (left, gap) => left.flatMap((span) => (span.day === gap.day ? without(span, gap) : span)),
      spans,
    );
    for (const owner of new Set([...(owners ?? withHours.filter(isOfShift)), ...withBreaks])) {
      owner.extra = [...(owner.extra ?? []), ...worked.map(periodOf)];
    }
  }
  return rota.overtime.length > 0;
}

export function overtimeRows(extra: Extra[]): Shift[] {
  return extra
    .map(({ from, to }) => [parseMoment(from) ?? 0, parseMoment(to) ?? 0])
    .flatMap(([from, to]) => (from < to ? hoursBetween(from, to) : []))
    .map(({ day, from, to }) => ({ day, from: formatClock(from), to: formatClock(to > DAY ? to - DAY : to) }));
}
