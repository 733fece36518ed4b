import { Random, range } from '@shopcrew/primitives';
import { randomRealShop } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { compileProblem } from '../src/problem/compile.ts';
import { millOf, person, step } from './support.ts';

test('a count of availability ends, though it starts at a time that is not whole', () => {
  const problem = millOf([step(1)], { workerGroups: [person('Ana', { away: [{ from: 30, to: 1000 }] })] });
  expect(problem.people[0].availability.after(0.1, 40)).toBeCloseTo(1010.1);
});

test('availability agrees with a count by the minute, in any order of asking', () => {
  for (const seed of range(60)) {
    const random = new Random(seed);
    const { people, machines, time } = compileProblem(randomRealShop(random));
    for (const { availability } of [...people, ...machines]) {
      const there = range(80).filter((minute) => time.timeThere(availability.hours, minute, minute + 1) === 1);
      for (const now of random.shuffle(range(20))) {
        const [first, , third] = there.filter((minute) => minute >= now);
        if (third !== undefined) {
          expect([availability.from(now), availability.after(now, 3)]).toEqual([first, third + 1]);
        }
      }
    }
  }
});
