import { generateShop } from '@shopcrew/shop-generator';
import {
  bestLmax,
  checkProperty,
  feasibleStaffings,
  fixture,
  peopleOf,
  randomShops,
  runCount,
} from '@shopcrew/testing';
import { describe, expect, test } from 'vitest';
import { classic, ENGINES, plan, pretendThreads, search, testEachEngine } from './support.ts';

/** A shop that a short search does not prove optimal. */
const hard = generateShop({ seed: 3, jobs: 20, groups: 4, machinesPerGroup: 3, staffingLevel: 75, dueRange: 100 });

describe.each(ENGINES)('the $name engine', ({ planLatest }) => {
  test.each([
    ['tiny-1', 72],
    ['tiny-2', 39],
    ['tiny-3', 25],
    ['tiny-4', 61],
  ])('proves %s optimal at %i', async (name, lmax) => {
    const result = await planLatest(fixture(name), { iterations: 20_000 });
    expect(result).toMatchObject({ lmax, lowerBound: lmax, stopped: 'optimal' });
  });
});

test('the classic engine proves jobs-12 optimal at 196, and a short run of the search engine comes within 5%', async () => {
  const proved = await classic.planLatest(fixture('jobs-12'), { iterations: 20_000 });
  expect(proved).toMatchObject({ lmax: 196, lowerBound: 196, stopped: 'optimal' });
  const { lowerBound, lmax } = await search.planLatest(fixture('jobs-12'), { iterations: 100 });
  expect(lowerBound).toBeLessThanOrEqual(196);
  expect(lmax).toBeGreaterThanOrEqual(196);
  expect(lmax).toBeLessThan(1.05 * 196);
});

testEachEngine(
  'a budget of iterations gives the same plan on any number of threads, even if they die',
  async ({ plan }) => {
    const iterations = runCount({ quick: 60, slow: 150 });
    const alone = await plan(hard, { iterations });
    expect(alone.stopped).toBe('iterations');
    for (const [threads, lives] of [[1], [3], [2, [2]], [2, [1, 3]]]) {
      expect(await plan(hard, { iterations, threads }, { startThread: pretendThreads(lives) })).toEqual(alone);
    }
    expect(await plan(hard, { iterations, seed: 2 })).not.toEqual(alone);
  },
);

testEachEngine('an abort returns the best plan so far', async ({ plan }) => {
  const controller = new AbortController();
  const seen = [];
  const onProgress = ({ lmax }) => seen.push(lmax) === 4 && controller.abort();
  const result = await plan(hard, { iterations: undefined, signal: controller.signal, onProgress });
  expect(result.stopped).toBe('interrupted');
  expect(result.lmax).toBeLessThanOrEqual(seen[3]);
});

testEachEngine('the search ends when the clock passes the limit', async ({ plan }) => {
  let now = 0;
  expect((await plan(hard, { iterations: undefined, timeLimit: 1 }, { elapsed: () => (now += 0.01) })).stopped).toBe(
    'time-limit',
  );
});

test("when the thesis's method calls its allocation best, exhaustive search finds no better plan with a rival", async () => {
  let rivalled = 0;
  await checkProperty({ quick: 200, slow: 300 }, randomShops({ jobs: 4, steps: 3, teams: 1 }), async (shop) => {
    const { lmax, staffing, allocationOptimal } = await plan(shop, { method: 'thesis', iterations: 1 });
    if (!allocationOptimal) return;
    const own = Object.values(staffing);
    const rivals = feasibleStaffings(shop).filter((other) => other.some((workers, group) => workers > own[group]));
    for (const rival of rivals) expect(bestLmax(shop, peopleOf(shop, rival), lmax)).toBe(lmax);
    rivalled += Number(rivals.length > 0);
  });
  expect(rivalled).toBeGreaterThan(10);
});
