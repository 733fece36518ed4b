import { checkProperty } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ShopHours } from '../src/time/index.ts';

const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const START = '2027-03-01T00:00';
const HOURS = 10 * 24;
const clockAt = (hour) => `${String(hour).padStart(2, '0')}:00`;
const dateOf = (day) => new Date(Date.UTC(2027, 2, 1 + day)).toISOString().slice(0, 10);

const calendars = fc.record({
  start: fc.constant(START),
  lightsOut: fc.boolean(),
  closed: fc.subarray([dateOf(1), dateOf(8)]),
  shifts: fc
    .array(
      fc.record({
        name: fc.constantFrom('Early', 'Late', undefined),
        day: fc.constantFrom(...DAYS, dateOf(2), dateOf(3)),
        from: fc.nat(23).map(clockAt),
        to: fc.nat(23).map(clockAt),
      }),
      { maxLength: 10 },
    )
    .map((rows) => [{ name: 'Early', day: 'Mon', from: '06:00', to: '14:00' }, ...rows]),
});

/** By hour of the wall clock: whether one of the rows that count is open. */
function openHours({ shifts, closed }, counts) {
  const open = new Array(HOURS).fill(false);
  for (let day = -1; day * 24 < HOURS; day++) {
    const dated = shifts.filter((row) => row.day === dateOf(day));
    const rows = dated.length > 0 ? dated : shifts.filter((row) => row.day === DAYS.at(day % 7));
    for (const row of closed.includes(dateOf(day)) ? [] : rows.filter(counts)) {
      const [from, to] = [parseInt(row.from), parseInt(row.to)];
      open.fill(true, Math.max(0, day * 24 + from), Math.max(0, day * 24 + to + (to > from ? 0 : 24)));
    }
  }
  return open;
}

/** The hours of the wall clock in which shop time runs. */
const shopHours = (calendar) =>
  openHours(calendar, () => true).flatMap((isOpen, hour) => (isOpen || calendar.lightsOut ? [hour] : []));
const spans = fc.tuple(fc.nat(60), fc.nat(60)).map(([from, length]) => [from, from + length]);

test('the time that someone is there equals a count of their hours', () =>
  checkProperty(
    300,
    calendars,
    fc.constantFrom('Early', 'Late', undefined),
    fc.boolean(),
    fc.array(spans, { maxLength: 3 }),
    spans,
    (calendar, shift, isPerson, away, [from, to]) => {
      const hours = shopHours(calendar);
      const onShift = openHours(calendar, ({ name }) => shift === undefined || (name ?? shift) === shift);
      const isThere = (hour, i) =>
        (onShift[hour] || (!isPerson && shift === undefined)) && !away.some(([a, b]) => a <= i && i < b);
      const end = Math.min(to, hours.length);
      const time = new ShopHours({ calendar });
      const own = time.of({ shift, away: away.map(([a, b]) => ({ from: 60 * a, to: 60 * b })) }, isPerson);
      expect(time.timeThere(own, 60 * from, 60 * end)).toBe(
        60 * hours.filter((hour, i) => i >= from && i < end && isThere(hour, i)).length,
      );
    },
  ));

test('a wait runs by the wall clock, and can be taken back', () =>
  checkProperty(300, calendars, fc.integer({ min: 1, max: 8 }), fc.nat(100), (calendar, end, wait) => {
    const hours = shopHours(calendar);
    const time = new ShopHours({ calendar });
    const ready = time.afterWait(60 * end, 60 * wait);
    expect(ready).toBe(60 * hours.filter((hour) => hour < hours[end - 1] + 1 + wait).length);
    expect(time.beforeWait(ready, 60 * wait)).toBeGreaterThanOrEqual(60 * end);
  }));

test('leave by the clock counts only the open time in it, and overlaps are joined', () => {
  const time = new ShopHours({
    calendar: { start: START, shifts: ['Mon', 'Tue'].map((day) => ({ day, from: '08:00', to: '16:00' })) },
  });
  const away = [
    { from: '2027-03-01T15:00', to: '2027-03-02T09:00' },
    { from: 500, to: 600 },
    { from: -50, to: 10 },
  ];
  expect(time.of({ away }, true).away).toEqual([
    [0, 10],
    [420, 600],
  ]);
});
