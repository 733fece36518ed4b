import { validateShop } from '@shopcrew/core-model';
import { classicRelaxation, refusedKeys } from '@shopcrew/engine-classic';
import { Random, range } from '@shopcrew/primitives';
import { checkProperty, randomRealShop, randomShops, runCount } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { engineFor } from '../src/engines.ts';
import { shopBounds } from '../src/questions/bounds.ts';
import { classic, enginesOf, unlessUnstaffable } from './support.ts';

const job = (id, due, more) => ({ id, due, operations: [{ group: 'Saw', duration: 10 }], ...more });
const sawmill = (team, ...jobs) =>
  validateShop({
    machineGroups: [{ id: 'Saw', machines: ['S1', 'S2'] }],
    workerGroups: [{ id: 'Sawyers', size: 2, skills: ['Saw'], ...team }],
    jobs,
  });

test('the classic engine accepts a key by its value', () => {
  expect(refusedKeys(sawmill({ away: [], speeds: { Saw: 100 } }, job('A', 5, { weight: 1, after: [] })))).toEqual([]);
  expect(refusedKeys(sawmill({ away: [{ from: 0, to: 60 }] }, job('A', 5, { weight: 2 })))).toEqual(['away', 'weight']);
});

test('the classic engine refuses a key that it has never heard of', () => {
  const shop = sawmill({}, job('A', 5));
  expect(refusedKeys({ ...shop, jobs: [{ ...shop.jobs[0], colour: 'red' }] })).toEqual(['colour']);
});

test('a weight of 1 changes neither the engine nor its plan', async () => {
  const jobs = [job('A', 5), job('B', 8), job('C', 9)];
  const weighted = jobs.map((each) => ({ ...each, weight: 1 }));
  expect(engineFor(sawmill({}, ...weighted))).toBe(classic.engine);
  expect(await classic.plan(sawmill({}, ...weighted))).toEqual(await classic.plan(sawmill({}, ...jobs)));
});

test('with jobs that have no due date, each engine’s bound holds for the other’s plan', async () => {
  let compared = 0;
  await checkProperty({ quick: 25, slow: 200 }, randomShops({ jobs: 6, steps: 3 }), async (drawn) => {
    const jobs = drawn.jobs.map((each, j) => ({ ...each, weight: 1 - (j % 2) }));
    const shop = validateShop({ ...drawn, jobs });
    const engines = enginesOf(shop);
    if (engines.length < 2) return;
    const options = { iterations: 10, float: 'none' };
    const plans = await Promise.all(engines.map(({ plan }) => plan(shop, options))).catch(unlessUnstaffable);
    if (!plans) return;
    expect(engineFor(shop)).toBe(classic.engine);
    for (const { lowerBound } of plans) for (const { lmax } of plans) expect(lowerBound).toBeLessThanOrEqual(lmax);
    compared++;
  });
  expect(compared).toBeGreaterThan(10);
});

test('an hour of leave leaves the group bounds of the same shop without it', () => {
  const { shop, leftOut } = classicRelaxation(sawmill({ away: [{ from: 0, to: 60 }] }, job('A', 5), job('B', 5)));
  expect([shopBounds(shop).bounds, leftOut]).toEqual([{ Saw: [15, 5] }, ['away']]);
});

test('the bound of a relaxed group holds for any plan with that many people in it', async () => {
  let reached = 0;
  for (const seed of range(runCount({ quick: 100, slow: 400 }))) {
    const shop = randomRealShop(new Random(seed));
    for (const { plan } of enginesOf(shop)) {
      const result = await plan(shop, { iterations: 2, float: 'none' }).catch(unlessUnstaffable);
      if (!result) continue;
      for (const [group, row] of Object.entries(shopBounds(classicRelaxation(shop).shop).bounds)) {
        const bound = row?.[Math.min(row.length, result.staffing[group]) - 1] ?? -Infinity;
        expect(bound, `seed ${seed}`).toBeLessThanOrEqual(result.lmax);
        reached += Number(bound === result.lmax);
      }
    }
  }
  expect(reached).toBeGreaterThan(5);
});
