import { checkPlan } from '@shopcrew/plan-checker';
import { generateShop } from '@shopcrew/shop-generator';
import { bestLmax, checkProperty, feasibleStaffings, fixture, peopleOf, randomShops } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { plan, planLatest, pretendThreads } from './support.ts';

/** A shop that a short search does not prove optimal. */
const hard = generateShop({ seed: 3, jobs: 20, groups: 4, machinesPerGroup: 3, staffingLevel: 75, dueRange: 100 });

test.each([
  ['tiny-1', 72],
  ['tiny-2', 39],
  ['tiny-3', 25],
  ['tiny-4', 61],
  ['jobs-12', 196],
])('%s is proved optimal at %i', async (name, lmax) => {
  expect(await planLatest(fixture(name), { iterations: 20_000 })).toMatchObject({
    lmax,
    lowerBound: lmax,
    stopped: 'optimal',
  });
});

test('a budget of iterations gives the same plan on any number of threads, even if they die', async () => {
  const alone = await plan(hard, { iterations: 150 });
  expect(alone.stopped).toBe('iterations');
  for (const [threads, lives] of [[1], [3], [2, [2]], [2, [1, 3]]]) {
    expect(await plan(hard, { iterations: 150, threads }, { startThread: pretendThreads(lives) })).toEqual(alone);
  }
  expect(await plan(hard, { iterations: 150, seed: 2 })).not.toEqual(alone);
});

test('an abort returns the best plan so far', async () => {
  const controller = new AbortController();
  const seen = [];
  const onProgress = ({ lmax }) => seen.push(lmax) === 4 && controller.abort();
  const result = await plan(hard, { iterations: undefined, signal: controller.signal, onProgress });
  expect(result.stopped).toBe('interrupted');
  expect(result.lmax).toBeLessThanOrEqual(seen[3]);
  expect(checkPlan(hard, result).valid).toBe(true);
});

test('the search ends when the clock passes the limit', async () => {
  let now = 0;
  expect((await plan(hard, { iterations: undefined, timeLimit: 1 }, { elapsed: () => (now += 0.01) })).stopped).toBe(
    'time-limit',
  );
});

test('when the allocation is said to be best, exhaustive search finds no better plan with a rival', () =>
  checkProperty(300, randomShops({ jobs: 4, steps: 3, teams: 1 }), async (shop) => {
    const { lmax, staffing, allocationOptimal } = await plan(shop, { method: 'thesis', iterations: 1 });
    const own = Object.values(staffing);
    const rivals = feasibleStaffings(shop).filter((other) => other.some((workers, group) => workers > own[group]));
    expect(!allocationOptimal || rivals.every((rival) => bestLmax(shop, peopleOf(shop, rival), lmax) === lmax)).toBe(
      true,
    );
  }));
