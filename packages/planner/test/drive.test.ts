import { checkProperty, randomShops } from '@shopcrew/testing';
import { expect } from 'vitest';
import { optimum, testEachEngine } from './support.ts';

async function searched(planLatest, shop, iterations) {
  const { stopped, lmax, lowerBound } = await planLatest(shop, { iterations, float: 'none' });
  return { stopped, lmax, lowerBound };
}

testEachEngine('a search raises the preemptive bound until it meets the plan', async ({ planLatest }) => {
  // Both would be on time if Rush could interrupt Long. It cannot, so one of them is 5 late.
  const job = (id, release, duration, due) => ({ id, release, due, operations: [{ machine: 'Lathe', duration }] });
  const shop = {
    machineGroups: [{ id: 'T', machines: ['Lathe'] }],
    workerGroups: [{ id: 'Ana', size: 1, skills: ['T'] }],
    jobs: [job('Long', 0, 10, 11), job('Rush', 5, 1, 6)],
  };
  expect(await searched(planLatest, shop, 100)).toEqual({ stopped: 'optimal', lmax: 5, lowerBound: 5 });
});

testEachEngine(
  'whenever a search ends, the optimum of exhaustive search lies between its bound and its plan',
  ({ planLatest }) =>
    checkProperty({ quick: 40, slow: 100 }, randomShops({ jobs: 4, steps: 3, teams: 1 }), async (shop) => {
      const { lmax, lowerBound } = await searched(planLatest, shop, 50);
      const best = optimum(shop);
      expect(lowerBound).toBeLessThanOrEqual(best);
      expect(lmax).toBeGreaterThanOrEqual(best);
    }),
);
