import { Random, range } from '@shopcrew/primitives';
import { expect, test } from 'vitest';
import { Timeline } from '../src/schedule/timeline.ts';
import { bookingsOf } from './support.ts';

test('a booking that ends at a time is not after it', () => {
  const line = new Timeline();
  expect([line.add(20, 30, 7), line.add(0, 10, 8), line.add(10, 20, 9)]).toEqual([0, 0, 1]);
  expect([0, 9, 10, 29, 30].map((time) => line.firstAfter(time))).toEqual([0, 0, 1, 2, 3]);
});

test('after any bookings and removals it is as a sorted list', () => {
  const random = new Random(1);
  const line = new Timeline();
  let list = [];
  for (const op of range(1500)) {
    const from = 3 * random.below(150);
    const at = list.findIndex((booking) => booking[0] === from);
    if (at >= 0) {
      line.removeAt(at);
      list.splice(at, 1);
    } else {
      const to = from + random.between(1, 3);
      line.add(from, to, op);
      list = [...list, [from, to, op]].sort((a, b) => a[0] - b[0]);
    }
    const time = random.below(460);
    expect(line.firstAfter(time)).toBe(list.filter(([, to]) => to <= time).length);
    expect(bookingsOf(line).join()).toBe(list.join());
  }
  expect(list.length).toBeGreaterThan(50);
});
