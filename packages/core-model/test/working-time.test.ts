import { checkProperty, randomCalendars } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatMoment, parseMoment, WorkingTime } from '../src/time/index.ts';

/** The rule stated plainly: is this minute inside a shift that starts on its day or the day before? */
function isOpen({ shifts, closed }, minute) {
  return [0, 1].some((daysBack) => {
    const midnight = 1440 * (Math.floor(minute / 1440) - daysBack);
    const date = new Date(midnight * 60_000);
    const iso = date.toISOString().slice(0, 10);
    const own = shifts.filter(({ day }) => day === iso);
    const inForce = closed.includes(iso)
      ? []
      : own.length > 0
        ? own
        : shifts.filter(({ day }) => day === date.toUTCString().slice(0, 3));
    return inForce.some((shift) => {
      const [from, to] = [shift.from, shift.to].map((clock) => midnight + 60 * clock.slice(0, 2) + +clock.slice(3));
      return from <= minute && minute < (to > from ? to : to + 1440);
    });
  });
}

test('working time counts exactly the open minutes', () =>
  checkProperty(60, randomCalendars(), (calendar) => {
    const clock = new WorkingTime(calendar);
    let open = clock.toWorking(clock.start - 2 * 1440);
    const wrong = [];
    // Every time in these calendars is on the half hour.
    for (let minute = clock.start - 2 * 1440; minute < clock.start + 16 * 1440; minute += 30) {
      if (clock.toWorking(minute) !== open) wrong.push(formatMoment(minute));
      if (isOpen(calendar, minute)) open += 30;
    }
    expect([wrong, clock.toWorking(clock.start)]).toEqual([[], 0]);
  }));

test('working time converts to dates and back; a start begins an open minute, and an end finishes one', () =>
  checkProperty(
    300,
    randomCalendars(),
    fc.integer({ min: -300, max: 3000 }),
    fc.constantFrom(0, 7),
    (calendar, halfHours, extra) => {
      const clock = new WorkingTime(calendar);
      const time = 30 * halfHours + extra;
      const [start, end] = [clock.toWall(time, 'start'), clock.toWall(time, 'end')];
      expect([clock.toWorking(start), clock.toWorking(end)]).toEqual([time, time]);
      expect([isOpen(calendar, start), time === 0 || isOpen(calendar, end - 1)]).toEqual([true, true]);
    },
  ));

test('a night on which the clocks change is as long as the wall clock says', () => {
  const clock = new WorkingTime({ start: '2027-03-27T22:00', shifts: [{ day: 'Sat', from: '22:00', to: '06:00' }] });
  expect(clock.toWorking(parseMoment('2027-03-28T06:00'))).toBe(480);
});

test('a calendar of single dates that runs out says so', () => {
  const clock = new WorkingTime({
    start: '2027-03-01T08:00',
    shifts: [{ day: '2027-03-01', from: '08:00', to: '09:00' }],
  });
  expect(formatMoment(clock.toWall(60, 'end'))).toBe('2027-03-01T09:00');
  expect(() => clock.toWall(61, 'end')).toThrow('runs out before the work is done');
});
