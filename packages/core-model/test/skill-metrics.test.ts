import { EXAMPLE_1 } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { skillMetrics } from '../src/indexed/index.ts';

test('Example 1 has 12 of 25 skills, and 10 to 15 people for each group', () => {
  // Split evenly, group 4 gets 5/2 + 5/2 + 5/3 people, and group 1 gets 5/3 + 5/2.
  expect(skillMetrics(EXAMPLE_1)).toEqual({ flexibility: 0.48, stationBalance: 5, stationWorkerBalance: 2.5 });
});

test('a team counts once for each of its people', () => {
  expect(skillMetrics({ groupCount: 2, size: [3, 1], skills: [[0], [0, 1]] })).toEqual({
    flexibility: 5 / 8,
    stationBalance: 3,
    stationWorkerBalance: 3,
  });
});
