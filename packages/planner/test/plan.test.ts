import { checkPlan } from '@shopcrew/plan-checker';
import { checkProperty, randomShops, smallShop } from '@shopcrew/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { classic, ENGINES, optimum, testEachEngine } from './support.ts';

testEachEngine('every plan passes the checker after a trip through JSON', ({ plan, methods, asGiven }) =>
  checkProperty(
    { quick: 15, slow: 75 },
    randomShops({ groups: 4, machines: 5, jobs: 20, steps: 5, teams: 4 }),
    fc.constantFrom(...methods),
    async (shop, method) => {
      const result = JSON.parse(JSON.stringify(await plan(shop, { method, iterations: 5 })));
      expect(checkPlan(asGiven(shop), result).faults).toEqual([]);
    },
  ),
);

testEachEngine('the true optimum, by exhaustive search, lies between the bound and the plan', ({ planLatest }) =>
  checkProperty({ quick: 80, slow: 500 }, randomShops({ jobs: 4, steps: 3, teams: 1 }), async (shop) => {
    const { lowerBound, lmax } = await planLatest(shop, { iterations: 3 });
    const best = optimum(shop);
    expect(lowerBound).toBeLessThanOrEqual(best);
    expect(lmax).toBeGreaterThanOrEqual(best);
  }),
);

testEachEngine('under a fixed staffing, the plan and both bounds are for that staffing', async ({ plan, name }) => {
  const result = await plan(smallShop(), { staffing: { Turning: 1, Milling: 1 } });
  expect(result).toMatchObject({
    staffing: { Turning: 1, Milling: 1 },
    lowerBound: 4,
    preemptiveBound: name === 'classic' ? 4 : null,
    lmax: 4,
    bottleneck: { limit: 'staffing' },
  });
});

testEachEngine('a shop in which nothing takes time needs nobody', async ({ plan }) => {
  const shop = {
    ...smallShop(),
    workerGroups: [],
    jobs: [{ id: 'A', release: 5, due: 2, operations: [{ group: 'Turning', duration: 0 }] }],
  };
  const schedule = [{ job: 'A', operation: 1, machine: 'L1', workerGroup: null, worker: null, start: 5, end: 5 }];
  expect(await plan(shop)).toMatchObject({ lmax: 3, optimal: true, schedule });
});

testEachEngine('an id may be __proto__', async ({ plan }) => {
  const shop = JSON.parse(JSON.stringify(smallShop()).replace(/"(Turning|L1|Ana|A)"/g, '"__proto__"'));
  expect(JSON.stringify((await plan(shop)).staffing)).toBe('{"__proto__":2,"Milling":1}');
});

testEachEngine('when the time is up before the bound is exact, the plan is sound and its bound weaker', ({ plan }) =>
  checkProperty({ quick: 40, slow: 100 }, randomShops({ machines: 5, jobs: 25, teams: 4 }), async (shop) => {
    const hurried = await plan(shop, { timeLimit: 1 }, { elapsed: () => 2 });
    const unhurried = await classic.plan(shop, { method: 'thesis' });
    expect(hurried.lowerBound).toBeLessThanOrEqual(unhurried.lowerBound);
    expect([null, unhurried.preemptiveBound]).toContain(hurried.preemptiveBound);
  }),
);

describe.each(ENGINES)('the $name engine', ({ plan, name }) => {
  test.each([
    [{ timelimit: 3 }, 'Did you mean "timeLimit"?'],
    [{ timeLimit: -1 }, 'option `timeLimit`: "-1" is not allowed'],
    [
      { staffing: [2, 0] },
      name === 'classic' ? '"Milling" has work and gets nobody' : 'No allocation gives every step a person',
    ],
  ])('the options %j are refused', async (options, message) => {
    await expect(plan(smallShop(), options)).rejects.toThrow(message);
  });
});
