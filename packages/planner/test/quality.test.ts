// How good a plan of a shop of working size must be. Each limit lies well between the first plan and what the search reaches.
import { generateShop } from '@shopcrew/shop-generator';
import { expect, test } from 'vitest';
import { plan } from './support.ts';

const overbooked = generateShop({ twoShifts: true, jobs: 40, seed: 1 });

// Over three seeds, one iteration gives an Lmax of 3,265 to 4,347, and a hundred give 2,372.
// Under `total`, one gives a weighted tardiness of 48,571 to 53,242, and a hundred give 23,089 to 26,838.
test.each([
  ['latest', 'lmax', 3000],
  ['total', 'weightedLateness', 35_000],
])('for 40 jobs on two shifts, the goal %s brings %s under %i', async (goal, figure, limit) => {
  for (const seed of [1, 2]) {
    const result = await plan(overbooked, { goal, seed, iterations: 100 });
    expect(result[figure], `seed ${seed}`).toBeLessThan(limit);
  }
});
