import { expect, test } from 'vitest';
import { Elite } from '../src/strategy/elite.ts';

test('the elite keeps the better of two near twins, and both of two plans that differ', () => {
  const plan = (lmax, start, staffing = [1]) => ({
    allocation: { staffing },
    schedule: { lmax, start: Float64Array.of(start) },
  });
  const elite = new Elite(plan(10, 0), 5);
  const ranks = [plan(11, 1), plan(9, 1), plan(12, 50), plan(11, 1, [2])].map((each) => elite.offer(each));
  expect(ranks).toEqual([-1, 0, 1, 1]);
  expect(elite.members.map(({ schedule }) => schedule.lmax)).toEqual([9, 11, 12]);
});
