// Shops at the stated limits, where a sum or a product of times can pass 2^53. Each has an optimum that is known apart.
import { LIMITS, validateShop } from '@shopcrew/core-model';
import { indexShop } from '@shopcrew/core-model/indexed';
import { tightenBound } from '@shopcrew/lower-bound';
import { checkPlan } from '@shopcrew/plan-checker';
import { Budget, Random, range, sum } from '@shopcrew/primitives';
import { checkProperty, randomShops } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allocateShop } from '../src/questions/allocate.ts';
import { optimum, plan, testEachEngine } from './support.ts';

/** One group, whose jobs of one step come in sets of equals, one for each machine. Sharing them out evenly is best. */
function evenShop({ machines, durations, release, due }) {
  const jobs = durations.flatMap((duration, set) =>
    range(machines).map((i) => ({ id: `J${set}.${i}`, release, due, operations: [{ group: 'G', duration }] })),
  );
  const shop = validateShop({
    machineGroups: [{ id: 'G', machines: range(machines).map((i) => `M${i}`) }],
    workerGroups: [{ id: 'W', size: machines, skills: ['G'] }],
    jobs,
  });
  return { shop, best: release + sum(durations) - due };
}

function expectExactBounds({ shop, best }) {
  const indexed = indexShop(shop);
  expect(allocateShop(shop).preemptiveBound).toBe(best);
  expect(tightenBound(indexed, [indexed.machineCount], best, best + 1, new Budget(2e6))).toBe(best);
}

test('thousands of steps that are released at the latest time do not lose time that they have', () => {
  const random = new Random(3);
  const durations = range(4600).map(() => random.between(1e6, 2e6));
  expectExactBounds(evenShop({ machines: 2, durations, release: LIMITS.time - 1, due: LIMITS.time - 1 }));
});

test('at the limits of time, work and people, no bound passes the optimum', () =>
  checkProperty(
    { quick: 3, slow: 10 },
    fc.constantFrom([2, 6000], [3, 5000], [100, 150], [LIMITS.workers, 2], [1, 100]),
    fc.constantFrom(1e3, 1e6, LIMITS.time),
    fc.constantFrom(0, LIMITS.time - 1, LIMITS.time),
    fc.constantFrom(-LIMITS.time, 1, LIMITS.time - 1),
    fc.nat(),
    ([machines, sets], longest, release, due, seed) => {
      const random = new Random(seed);
      const most = Math.min(longest, Math.floor(LIMITS.totalWork / (machines * sets)));
      const durations = range(sets).map(() => most - random.below(Math.min(most, 999)));
      expectExactBounds(evenShop({ machines, durations, release, due }));
    },
  ));

testEachEngine(
  'with times up to the limit that differ by a unit, the optimum of exhaustive search lies between bound and plan',
  ({ planLatest }) =>
    checkProperty(
      { quick: 50, slow: 150 },
      randomShops({ jobs: 4, steps: 2, teams: 1 }),
      fc.nat(),
      async (drawn, seed) => {
        const random = new Random(seed);
        const stretched = (time) => time && time * Math.floor(LIMITS.time / 37) + random.below(3);
        const shop = validateShop(
          JSON.parse(JSON.stringify(drawn), (key, value) =>
            /^(release|due|duration)$/.test(key) ? stretched(value) : value,
          ),
        );
        const { lowerBound, lmax } = await planLatest(shop, { iterations: 40 });
        expect(lowerBound).toBeLessThanOrEqual(optimum(shop));
        expect(lmax).toBeGreaterThanOrEqual(optimum(shop));
      },
    ),
);

test("by the thesis's method, a total tardiness past 2^53 is the nearest number to the true one, and a running total of it still verifies", async () => {
  const { shop } = evenShop({
    machines: 1,
    durations: new Array(9000).fill(3),
    release: LIMITS.time - 2,
    due: -LIMITS.time,
  });
  const result = await plan(shop, { method: 'thesis' });
  const lateness = result.jobs.map((job) => job.lateness);
  expect(result.totalLateness).toBe(Number(lateness.reduce((total, each) => total + BigInt(each), 0n)));
  expect(sum(lateness)).not.toBe(result.totalLateness);
  expect(checkPlan(shop, { ...result, totalLateness: sum(lateness) }).valid).toBe(true);
  expect(checkPlan(shop, { ...result, totalLateness: result.totalLateness + 1e6 }).valid).toBe(false);
});
