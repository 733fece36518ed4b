import { Random, range } from '@shopcrew/primitives';
import { checkProperty } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RankSets } from '../src/rank-sets.ts';
import { Ranking } from '../src/ranking.ts';
import { TimerWheel } from '../src/timer-wheel.ts';

test('equal priorities rank by number, beside a far outlier too', () => {
  expect([...new Ranking(5).of(Float64Array.of(2.5, -1e15, 2.25, 2.5, 0))]).toEqual([1, 4, 2, 0, 3]);
});

test('a ranking is that of a stable sort, however the priorities cluster', () => {
  const key = fc.oneof(fc.nat(5), fc.double({ min: -1e15, max: 1e15, noNaN: true }), fc.integer());
  return checkProperty(200, fc.array(key, { maxLength: 300, size: 'max' }), (keys) => {
    const sorted = range(keys.length).sort((a, b) => keys[a] - keys[b]);
    expect([...new Ranking(keys.length).of(Float64Array.from(keys))]).toEqual(sorted);
  });
});

test('sets of each depth give their least rank, and keep clear of each other', () => {
  const capacities = Int32Array.of(1, 32, 33, 1024, 1025, 40_000, 5);
  const sets = new RankSets(capacities);
  const plain = Array.from(capacities, () => new Set());
  const random = new Random(1);
  for (let step = 0; step < 5000; step++) {
    const set = random.below(capacities.length);
    const least = () => Math.min(...plain[set]);
    const change = plain[set].size > 0 && random.below(2) === 0 ? 'delete' : 'add';
    const rank =
      change === 'delete' ? least() : Math.min(capacities[set] - 1, random.below((1.2 * capacities[set]) | 0));
    sets[change](set, rank);
    plain[set][change](rank);
    expect(sets.isEmpty(set) ? Infinity : sets.least(set)).toBe(least());
  }
});

test('an item that is due many turns of the wheel away waits for one that is set later', () => {
  const wheel = new TimerWheel(2, 1);
  wheel.set(0, 1000);
  expect(wheel.nextTime()).toBe(1000);
  expect(wheel.take(8)).toBe(-1);
  wheel.set(1, 16);
  expect([wheel.nextTime(), wheel.take(16), wheel.nextTime()]).toEqual([16, 1, 1000]);
});

test('the wheel gives its items in order of time, at any spacing and any size of time', () =>
  checkProperty(100, fc.nat(), fc.nat(100), fc.constantFrom(0, -1e6, 2 ** 52), (seed, spacing, origin) => {
    const random = new Random(seed);
    const wheel = new TimerWheel(9, spacing);
    const due = range(9).map(() => Infinity);
    for (let step = 0, now = origin; step < 60; step++) {
      for (const item of range(9).filter((each) => due[each] === Infinity && random.below(3) === 0)) {
        due[item] = now + 1 + random.below(10 ** random.below(6));
        wheel.set(item, due[item]);
      }
      expect(wheel.nextTime()).toBe(Math.min(...due));
      now = Math.min(...due, now + 1 + random.below(1000));
      for (let item = wheel.take(now); item >= 0; item = wheel.take(now)) {
        expect(due[item]).toBe(now);
        due[item] = Infinity;
      }
      expect(due).not.toContain(now);
    }
  }));
