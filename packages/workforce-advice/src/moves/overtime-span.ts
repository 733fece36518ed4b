// Between overtime as a change says it, and its span on the wall clock.
import type { ShopChange } from '@shopcrew/core-model';
import { DAY, formatClock, formatMoment, parseMoment } from '@shopcrew/core-model/time';
import type { Interval } from '@shopcrew/primitives';

export type Overtime = ShopChange & { kind: 'overtime' };

export function overtimeSpan({ date, from, to }: Overtime): Interval {
  const start = parseMoment(`${date}T${from}`) ?? 0;
  const end = parseMoment(`${date}T${to}`) ?? 0;
  return [start, end > start ? end : end + DAY];
}

export function overtimeIn([start, end]: Interval, workers: string[]): Overtime {
  const [date, from] = formatMoment(start).split('T');
  const [, to] = formatMoment(end).split('T');
  return { kind: 'overtime', workers, date, from, to: to === '00:00' ? formatClock(DAY) : to };
}
