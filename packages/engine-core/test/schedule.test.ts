import { validateShop } from '@shopcrew/core-model';
import { Random, range } from '@shopcrew/primitives';
import { randomRealShop } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { compileProblem } from '../src/problem/compile.ts';
import { Schedule } from '../src/schedule/schedule.ts';
import { emptySolution } from '../src/schedule/solution.ts';

const problem = compileProblem(
  validateShop({
    version: 1,
    machineGroups: [{ id: 'Mill', machines: ['M'], changeovers: [{ duration: 10 }] }],
    workerGroups: [
      { id: 'Ana', size: 1, skills: ['Mill'], away: [{ from: 30, to: 1000 }] },
      { id: 'Bo', size: 1, skills: ['Mill'], away: [{ from: 0, to: 40 }], speeds: { Mill: 80 } },
    ],
    jobs: [{ id: 'J', due: 0, operations: [{ machine: 'M', duration: 100, unattended: 20, family: 'a', wait: 5 }] }],
  }),
);

test('Ana changes over and begins, Bo does the last 60 in 75, and the machine runs on alone', () => {
  const solution = emptySolution(1, Int32Array.of(0, 0));
  const schedule = new Schedule(problem, solution.allocation);
  expect(schedule.placeAll(solution)).toBe(true);
  const { person, from, to, start, end, nextReady, firstPiece } = schedule.times;
  expect(range(firstPiece[1]).map((piece) => [person[piece], from[piece], to[piece]])).toEqual([
    [0, 0, 10],
    [0, 10, 30],
    [1, 40, 115],
  ]);
  expect([start[0], end[0], nextReady[0]]).toEqual([10, 135, 140]);
  schedule.undoTo(0);
  expect([schedule.machineFree[0], schedule.timelines[0].count]).toEqual([0, 0]);
});

test('a count of availability ends, though it starts at a time that is not whole', () => {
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
