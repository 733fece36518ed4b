import { DAY, type ShopHours, type WorkingTime } from '@shopcrew/core-model/time';
import { type Interval, union } from '@shopcrew/primitives';

/** When a shift is on, in shop time, up to the day of `end`. */
export function shiftSpans(hours: ShopHours, shift: WorkingTime, end: number): Interval[] {
  const clock = hours.clock ?? shift;
  const lastDay = clock.toWall(Math.min(end, clock.horizon), 'end') / DAY;
  const spans: Interval[] = [];
  for (let day = Math.floor(clock.start / DAY); day <= lastDay; day++) {
    for (const [from, to] of shift.spansOn(day)) {
      spans.push([Math.max(0, clock.toWorking(day * DAY + from)), clock.toWorking(day * DAY + to)]);
    }
  }
  return union(spans);
}
