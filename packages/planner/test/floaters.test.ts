import { UnstaffableError, validateShop } from '@shopcrew/core-model';
import { bestLmax, checkProperty, everyStaffing, randomMondays, randomShops, runCount } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectMondayKept } from './monday.ts';
import { classic, testEachEngine } from './support.ts';

const isCovered = (shop) =>
  shop.machineGroups.every(({ id }) => shop.workerGroups.some(({ skills }) => skills.includes(id)));
const thinlyStaffed = (options) => randomShops({ staffable: false, ...options }).filter(isCovered);
const job = (id, due, ...steps) => ({
  id,
  due,
  operations: steps.map(([machine, duration]) => ({ machine, duration })),
});
const inspectorShop = (jobs, others = []) =>
  validateShop({
    machineGroups: ['A', 'B'].map((id) => ({ id, machines: [`${id}1`, `${id}2`] })),
    workerGroups: [{ id: 'Ines', size: 1, skills: ['A', 'B'] }, ...others],
    jobs,
  });

/** The least Lmax when the plan's floaters go anywhere, and each of the others keeps to any one of their groups. */
function optimumWith(shop, { workers, floaters }) {
  const skills = workers.map(({ workerGroup }) => shop.workerGroups.find(({ id }) => id === workerGroup).skills);
  const floats = workers.map(({ id }) => floaters.includes(id));
  return everyStaffing(skills.map((own, w) => (floats[w] ? 0 : own.length))).reduce(
    (best, picks) =>
      bestLmax(
        shop,
        skills.map((own, w) => (floats[w] ? own : [own[picks[w] - 1]])),
        best,
      ),
    Infinity,
  );
}

testEachEngine(
  'with floaters, the bound is at most and the plan at least the optimum of an exhaustive search',
  async ({ planLatest }) => {
    const runs = { quick: 60, slow: 300 };
    const tally = { floating: 0, reached: 0, proved: 0 };
    const who = fc.constantFrom('auto', 'all', ['W0']);
    await checkProperty(runs, thinlyStaffed({ machines: 2, jobs: 4, steps: 2, teams: 3 }), who, async (shop, float) => {
      const result = await planLatest(validateShop(shop), { float, iterations: 100 }).catch((error) => {
        if (Array.isArray(float) && error instanceof UnstaffableError) return undefined;
        throw error;
      });
      if (!result?.floating) return;
      const best = optimumWith(shop, result);
      expect(result.lowerBound).toBeLessThanOrEqual(best);
      expect(result.lmax).toBeGreaterThanOrEqual(best);
      expect(result.preemptiveBound).toBeNull();
      tally.floating++;
      tally.reached += Number(result.lmax === best);
      tally.proved += Number(result.optimal);
    });
    expect(tally.floating).toBeGreaterThan(runCount(runs) / 3);
    expect(tally.reached / tally.floating).toBeGreaterThan(0.98);
    expect(tally.proved / tally.floating).toBeGreaterThan(0.8);
  },
);

// Only the classic engine first plans without the floaters. For the other, `foreman.test.ts` sees that nobody moves for nothing.
test('letting all float is never worse for Lmax, and moves nobody unless it is better (classic engine)', () =>
  checkProperty(
    { quick: 20, slow: 60 },
    fc.oneof(randomShops({ jobs: 10 }), thinlyStaffed({ groups: 5, jobs: 12, teams: 3 })),
    async (drawn) => {
      const shop = validateShop(drawn);
      const [without, all] = [await classic.planLatest(shop), await classic.planLatest(shop, { float: 'all' })];
      expect(all.lmax).toBeLessThanOrEqual(without.lmax);
      if (all.lmax === without.lmax && !without.floating) {
        expect(all.floating?.workers.filter(({ moves }) => moves > 0) ?? []).toEqual([]);
      }
    },
  ));

testEachEngine('floaters respect running steps, absences and pins', ({ plan, methods }) =>
  checkProperty(
    { quick: 20, slow: 120 },
    randomMondays({ jobs: 10 }),
    fc.constantFrom('all', ['W0']),
    fc.constantFrom(...methods),
    async (drawn, float, method) => {
      const shop = validateShop(drawn);
      const result = await plan(shop, { float, method, iterations: 8 });
      expectMondayKept(shop, result);
      if (shop.workerGroups.at(-1).pinnedTo) expect(result.floaters).not.toContain('Extra 1');
    },
  ),
);

testEachEngine(
  'one person for two groups floats by default, is in no staffing, and is refused under "none"',
  async ({ plan }) => {
    const shop = inspectorShop([job('J', 5, ['A1', 3], ['B1', 4]), job('K', 5, ['B2', 2])]);
    const workers = [{ worker: 'Ines', moves: 1 }];
    expect(await plan(shop)).toMatchObject({
      lmax: 4,
      optimal: true,
      floaters: ['Ines'],
      staffing: { A: 0, B: 0 },
      assignments: [],
      floating: { reason: 'needed', fewest: true, shortage: { needed: 2, available: 1 }, workers },
      bottleneck: { machineGroups: expect.arrayContaining(['A', 'B']), workers: 1 },
    });
    await expect(plan(shop, { float: 'none' })).rejects.toThrow(/A and B need 2 people/);
  },
);

testEachEngine('a floater keeps the due dates, and batches the work of each group', async ({ plan }) => {
  const jobs = Array.from({ length: 12 }, (_, j) => job(`J${j}`, 100 + j, [j % 2 ? 'A1' : 'B1', 5]));
  const { lmax, floating } = await plan(inspectorShop(jobs));
  expect(lmax).toBe(-51);
  expect(floating.workers[0].moves).toBeLessThanOrEqual(3);
});

testEachEngine('a named member of a team floats under that name, and a pinned person is refused', async ({ plan }) => {
  const others = [
    { id: 'Crew', size: 3, skills: ['A', 'B'] },
    { id: 'Pia', size: 1, skills: ['A', 'B'], pinnedTo: 'A' },
  ];
  const shop = inspectorShop([job('J', 5, ['A1', 3], ['B1', 4])], others);
  expect((await plan(shop, { float: ['crew 2'] })).floaters).toEqual(['Crew 2']);
  expect((await plan(shop, { float: 'all' })).floaters).toEqual(['Ines', 'Crew 1', 'Crew 2', 'Crew 3']);
  await expect(plan(shop, { float: ['Pia'] })).rejects.toThrow(/"Pia" is pinned to "A"/);
  await expect(plan(shop, { float: ['Inez'] })).rejects.toThrow(/Did you mean "Ines"/);
});

testEachEngine('a group that nobody knows cannot be staffed even by floaters', async ({ plan }) => {
  const shop = {
    ...inspectorShop([job('J', 5, ['A1', 3], ['B1', 4])]),
    workerGroups: [{ id: 'Al', size: 1, skills: ['A'] }],
  };
  await expect(plan(shop, { float: 'all' })).rejects.toMatchObject({
    shortage: { machineGroups: ['B'], available: 0 },
  });
});

testEachEngine('under a fixed staffing a group may be left to a named floater', async ({ plan }) => {
  const shop = inspectorShop([job('J', 5, ['A1', 3], ['B1', 4])], [{ id: 'Al', size: 2, skills: ['A'] }]);
  expect(await plan(shop, { float: ['Ines'], staffing: [1, 0] })).toMatchObject({
    lmax: 2,
    staffingFixed: true,
    staffing: { A: 1, B: 0 },
  });
});

testEachEngine(
  "where groups count as one, a group's only machine still takes one operation at a time",
  async ({ plan, name }) => {
    const shop = validateShop({
      machineGroups: [
        { id: 'A', machines: ['A1'] },
        { id: 'B', machines: ['B1', 'B2', 'B3'] },
      ],
      workerGroups: [{ id: 'Crew', size: 2, skills: ['A', 'B'] }],
      jobs: [
        ...[1, 2].map((j) => ({ id: `J${j}`, due: 10, operations: [{ group: 'A', duration: 5 }] })),
        ...[1, 2].map((j) => job(`K${j}`, 4, [`B${j}`, 4])),
      ],
    });
    const { lowerBound, bottleneck } = await plan(shop, { float: 'all', iterations: 200 });
    expect(lowerBound).toBe(4);
    // This overload is the one that the classic engine's pooled bound finds.
    if (name === 'classic') expect(bottleneck).toMatchObject({ bound: 2, machineGroups: ['A', 'B'] });
  },
);
