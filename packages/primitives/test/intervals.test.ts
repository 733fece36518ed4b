import fc from 'fast-check';
import { expect, test } from 'vitest';
import { intersection, lengthOf, meterOf, range, union, unionOfAll, within, without } from '../src/index.ts';

const time = fc.nat(30);
const interval = fc.tuple(time, time);
/** In any order, overlapping, and some empty. */
const list = fc.array(interval, { maxLength: 6 });

const holds = (intervals, minute) => intervals.some(([from, to]) => from <= minute && minute < to);
const minutes = (isIn) => range(30).filter(isIn);

/** The fewest intervals that hold just these minutes. */
function intervalsOf(isIn) {
  const ends = minutes((minute) => isIn(minute) && !isIn(minute + 1));
  return minutes((minute) => isIn(minute) && !isIn(minute - 1)).map((from, i) => [from, ends[i] + 1]);
}

test('union, difference and intersection hold the minutes that they should', () => {
  fc.assert(
    fc.property(list, list, (a, b) => {
      const either = intervalsOf((minute) => holds(a, minute) || holds(b, minute));
      expect(union([...a, ...b])).toEqual(either);
      expect(unionOfAll([a, b])).toEqual(either);
      expect(without(union(a), union(b))).toEqual(intervalsOf((minute) => holds(a, minute) && !holds(b, minute)));
      expect(intersection(union(a), union(b))).toEqual(intervalsOf((minute) => holds(a, minute) && holds(b, minute)));
    }),
  );
});

test('a window is measured, and its intervals found, as by counting its minutes', () => {
  fc.assert(
    fc.property(list.map(union), interval, (set, window) => {
      const inWindow = (intervals) => minutes((minute) => holds(intervals, minute) && holds([window], minute)).length;
      const meter = meterOf(set);
      expect(lengthOf(set, window)).toBe(inWindow(set));
      expect(Math.max(0, meter(window[1]) - meter(window[0]))).toBe(inWindow(set));
      expect(within(set, window)).toEqual(set.filter((each) => inWindow([each]) > 0));
    }),
  );
});

test('a union bridges gaps up to a given length', () => {
  const day = [
    [0, 4],
    [5, 8],
    [10, 12],
  ];
  expect(union(day, 1)).toEqual([
    [0, 8],
    [10, 12],
  ]);
});
