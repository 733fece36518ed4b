import { generateShop } from '@shopcrew/shop-generator';
import { expect, test } from 'vitest';
import { withOverdueJob } from '../src/goals/set-aside.ts';
import { withDatesAndWeights } from '../src/goals/tardiness.ts';

const shop = generateShop({ jobs: 10, minOperations: 7, maxOperations: 7, minDuration: 9, maxDuration: 9 });

test('a job is due at a multiple of its work, rounded down, and weighs by its place in the file', () => {
  const { jobs } = withDatesAndWeights(shop, 1.3);
  expect(jobs.map(({ weight }) => weight)).toEqual([4, 4, 2, 2, 2, 2, 2, 2, 1, 1]);
  expect(jobs[0].due).toBe(81);
});

test('beside the job that is set aside, every due date has a mean duration to spare', () => {
  const { jobs } = withOverdueJob(shop, 100);
  expect(jobs.map(({ due }) => due)).toEqual([...shop.jobs.map(({ due }) => due + 109), -5000]);
});
