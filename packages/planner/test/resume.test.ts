import { applyChanges, GOALS, validateShop } from '@shopcrew/core-model';
import { Random, range } from '@shopcrew/primitives';
import { generateShop } from '@shopcrew/shop-generator';
import { checkProperty, randomMondays, randomRealShop, runCount } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { enginesOf, search, testEachEngine, unlessUnstaffable } from './support.ts';

const FIGURES = {
  latest: ['lmax', 'weightedLateness'],
  total: ['weightedLateness'],
  count: ['weightedLateJobs', 'weightedLateness'],
};

function expectNoWorse(after, before, goal) {
  const key = FIGURES[goal].find((each) => after[each] !== before[each]) ?? FIGURES[goal][0];
  expect(after[key], `${goal}: ${key}`).toBeLessThanOrEqual(before[key]);
}

const job = (id, due, duration) => ({ id, due, operations: [{ group: 'Sawing', duration }] });
const sawmill = validateShop({
  machineGroups: [{ id: 'Sawing', machines: ['Saw 1', 'Saw 2'] }],
  workerGroups: [{ id: 'Ana', size: 1, skills: ['Sawing'] }],
  jobs: [job('Beam', 10, 10), job('Peg', 12, 5)],
});

testEachEngine('a trial uses a person who was hired', async ({ plan, goOn }) => {
  const before = await plan(sawmill);
  const after = await goOn(applyChanges(sawmill, [{ kind: 'hire', machineGroup: 'Sawing' }]), before);
  expect([before.lmax, after.lmax]).toEqual([3, 0]);
});

test('in a plan that is kept, a new order goes into the gaps, and delays no job', async () => {
  const shop = generateShop({ twoShifts: true, jobs: 25, seed: 2 });
  const before = await search.plan(shop, { iterations: 6 });
  const order = { id: 'New', due: 0, operations: shop.jobs[5].operations.filter(({ status }) => !status) };
  const after = await search.goOn(applyChanges(shop, [{ kind: 'order', job: order }]), before, {}, 'kept');
  expect(after.avoidable.setAside).toContainEqual(expect.objectContaining({ job: 'New' }));
  expect(before.jobs.filter(({ completion }, j) => after.jobs[j].completion > completion)).toEqual([]);
  expect(after.jobs.at(-1)).toMatchObject({ id: 'New' });
});

testEachEngine('going on from a plan of the same shop is never worse', ({ plan, goOn }) =>
  checkProperty(
    { quick: 15, slow: 25 },
    randomMondays(),
    fc.constantFrom(...GOALS),
    fc.constantFrom('trial', 'whole', 'kept'),
    async (drawn, goal, extent) => {
      const shop = validateShop(drawn);
      const before = await plan(shop, { goal, iterations: 3 });
      expectNoWorse(await goOn(shop, before, { goal, seed: 2 }, extent), before, goal);
    },
  ),
);

test('with any rule, going on is never worse in the same shop, and sound in a changed one', async () => {
  for (const seed of range(runCount({ quick: 20, slow: 40 }))) {
    const goal = GOALS[seed % 3];
    const shop = validateShop(randomRealShop(new Random(seed, 14)));
    for (const { plan, goOn } of enginesOf(shop)) {
      const before = await plan(shop, { goal, iterations: 2 }).catch(unlessUnstaffable);
      if (!before) continue;
      expectNoWorse(await goOn(shop, before, { goal, seed: 2 }), before, goal);
      const changes = [
        { kind: 'leave', workers: [before.workers[0].id], from: 1, to: 6 },
        { kind: 'down', machines: [shop.machineGroups[0].machines[0]], from: 2, to: 5 },
      ];
      // No plan leaves the planner that its checker rejects.
      await search.goOn(applyChanges(shop, changes), before, { goal }).catch(unlessUnstaffable);
    }
  }
});

test('a whole search goes on from a plan whose order alone would be later', async () => {
  const shop = generateShop({ twoShifts: true, jobs: 25, seed: 2 });
  const urgent = { ...shop, calendar: { ...shop.calendar, lightsOut: true } };
  const before = await search.plan(urgent, { iterations: 60 });
  expectNoWorse(await search.goOn(urgent, before, { iterations: 20 }, 'whole'), before, 'latest');
});
