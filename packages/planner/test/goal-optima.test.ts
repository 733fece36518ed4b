// Every goal against exhaustive search, and against optima that another solver proved.
import { GOALS, validateShop, withSoonestDates } from '@shopcrew/core-model';
import { lateAtSoonest } from '@shopcrew/engine-core';
import { Random, range } from '@shopcrew/primitives';
import {
  bestFigures,
  bestRealFigures,
  checkProperty,
  FIGURES,
  fixture,
  presentPeople,
  randomMornings,
  randomRealShop,
  runCount,
} from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jobsToSetAside } from '../src/questions/with-avoidable.ts';
import { enginesOf, plan } from './support.ts';

const ITERATIONS = 8;
const HORIZON = 40;

/** `bestOf` gives a shop's best figures, or `below` if none are better. It is asked for a little more, so it must find the plan's. */
async function expectOptimum({ plan, engine }, shop, goal, float, bestOf) {
  const result = await plan(shop, { goal, float, iterations: ITERATIONS });
  const names = FIGURES[goal].slice(0, 2);
  const figures = names.map((name) => result[name]);
  const about = `${goal}, ${JSON.stringify(shop)}`;
  const horizon = Math.max(HORIZON, ...result.jobs.map(({ completion }) => completion));
  expect(figures, about).toEqual(bestOf(shop, names, [figures[0], figures[1] + 1], horizon));
  expect(result.goalBound, about).toBeLessThanOrEqual(figures[0]);

  const { lowerBound, avoidable } = result;
  expect(bestOf(shop, ['lmax'], [lowerBound])[0], about).toBeGreaterThanOrEqual(lowerBound);
  expect(avoidable?.setAside ?? []).toEqual(lateAtSoonest(shop, engine.soonestCompletions(shop)));
  if (!avoidable) return;
  const [least] = bestOf(withSoonestDates(shop, avoidable.setAside), ['lmax'], [avoidable.lowerBound]);
  expect(least, about).toBeGreaterThanOrEqual(avoidable.lowerBound);
}

const mornings = randomMornings({ groups: 2, machines: 2, jobs: 5, steps: 2, teams: 1 });

test.each(GOALS)('the goal %s reaches the best first and second figures of tiny shops with running steps', (goal) =>
  checkProperty({ quick: 5, slow: 12 }, mornings, fc.constantFrom('none', 'none', 'all'), async (drawn, float) => {
    const shop = validateShop(drawn);
    const floats = presentPeople(shop).map(({ groups }) => float === 'all' && groups.length > 1);
    const bestOf = (each, names) => bestFigures(each, names, { floats });
    if (bestOf(shop, ['lmax'])[0] === Infinity) return;
    for (const engine of enginesOf(shop)) await expectOptimum(engine, shop, goal, float, bestOf);
  }),
);

test.each(GOALS)('the goal %s reaches the best first and second figures of tiny shops with any rule', async (goal) => {
  const bestOf = (shop, names, below, horizon = HORIZON) => bestRealFigures(shop, names, { below, horizon });
  for (const seed of range(runCount({ quick: 6, slow: 12 }))) {
    const shop = validateShop(randomRealShop(new Random(seed, GOALS.indexOf(goal))));
    for (const engine of enginesOf(shop)) {
      await expectOptimum(engine, shop, goal, 'none', bestOf).catch((error) => {
        if (error.code !== 'unstaffable') throw error;
        expect(bestOf(shop, ['lmax'])).toEqual([Infinity]);
      });
    }
  }
});

test('no plan completes a job that is set aside sooner than is said', () =>
  checkProperty(40, mornings, (drawn) => {
    const shop = validateShop(drawn);
    const floats = presentPeople(shop).map(() => true);
    for (const { job, lateness } of jobsToSetAside(shop)) {
      const jobs = shop.jobs.map((each) => ({ ...each, weight: Number(each.id === job) }));
      expect(lateness).toBeGreaterThan(0);
      expect(bestFigures({ ...shop, jobs }, ['lmax'], { floats })[0]).toBeGreaterThanOrEqual(lateness);
    }
  }));

/** Most shops need very few iterations, so the longer run is made only for one that falls short. */
async function expectToReach(shop, goal, figures) {
  const planWith = (iterations) => plan(validateShop(shop), { goal, float: 'none', iterations });
  const quick = await planWith(4);
  const result = Object.keys(figures).every((name) => quick[name] === figures[name]) ? quick : await planWith(60);
  expect(result).toMatchObject(figures);
  expect(result.goalBound).toBeLessThanOrEqual(figures[FIGURES[goal][0]]);
}

const provedShops = fixture('proved-shops').map((proved, i) => ({ ...proved, number: i + 1 }));

test.each(provedShops.filter(({ number }) => process.env.SLOW || number % 3 === 0))(
  'proved shop $number gets its least weighted tardiness, at the least Lmax and at any',
  async ({ shop, lmax, thenWeightedLateness, leastWeightedLateness }) => {
    await expectToReach(shop, 'latest', { lmax, weightedLateness: thenWeightedLateness });
    await expectToReach(shop, 'total', { weightedLateness: leastWeightedLateness });
  },
);
