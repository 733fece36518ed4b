import { formatMoment, parseMoment, ShopHours, WEEKDAYS } from '@shopcrew/core-model/time';
import { range } from '@shopcrew/primitives';
import { checkProperty } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { freeHours } from '../src/moves/free-hours.ts';

const MONDAY = '2027-03-01T00:00';
const clockAt = (hour) => `${String(hour % 24).padStart(2, '0')}:00`;

/** For someone who works `length` hours from the hour `from`, on the first `days` of each week. */
function openingsOf(days, from, length) {
  const shifts = WEEKDAYS.slice(0, days).map((day) => ({ day, from: clockAt(from), to: clockAt(from + length) }));
  const calendar = { start: MONDAY, shifts };
  const hours = new ShopHours({ calendar });
  return freeHours({ team: {}, hours: hours.of({}, true) }, calendar, hours.clock);
}

test('the night shift may come on Saturday night, and not on Saturday morning', () => {
  const { span } = openingsOf(5, 22, 8).find(({ kind }) => kind === 'day off');
  expect(span.map(formatMoment)).toEqual(['2027-03-06T22:00', '2027-03-07T04:00']);
});

test('overtime lies outside the usual hours, and leaves 11 hours of rest and a day of at most 12', () =>
  checkProperty(
    60,
    fc.integer({ min: 3, max: 7 }),
    fc.integer({ min: 0, max: 23 }),
    fc.integer({ min: 4, max: 12 }),
    (days, from, length) => {
      const usual = range(63).flatMap((i) => (i % 7 < days ? range(length).map((h) => (i - 7) * 24 + from + h) : []));
      for (const { span } of openingsOf(days, from, length)) {
        const [start, end] = span.map((moment) => (moment - parseMoment(MONDAY)) / 60);
        const worked = new Set([...usual, ...range(end - start).map((h) => start + h)]);
        expect(worked.size).toBe(usual.length + end - start);
        const picture = range(96)
          .map((h) => (worked.has(start - 48 + h) ? '#' : '.'))
          .join('');
        expect(picture).not.toMatch(/#\.{1,10}#|#{13}/);
      }
    },
  ));
