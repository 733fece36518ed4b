import { validateShop } from '@shopcrew/core-model';
import { planShop } from '@shopcrew/planner';
import { expect, test } from 'vitest';
import { insightsOf } from '../src/advice/insights.ts';

test('an overdue job does not hide what a second person would gain', async () => {
  const shop = validateShop({
    machineGroups: [{ id: 'Mill', machines: ['M1', 'M2'] }],
    workerGroups: [{ id: 'Ana', size: 1, skills: ['Mill'] }],
    jobs: [-500, 10].map((due, j) => ({ id: `J${j}`, due, operations: [{ group: 'Mill', duration: 10 }] })),
  });
  const plan = await planShop(shop, { iterations: 1 }, { elapsed: () => 0, pause: async () => undefined });
  expect(insightsOf(shop, plan)).toMatchObject({
    bounds: [{ values: [10, 0] }],
    steps: [{ preemptiveBound: 10 }, { preemptiveBound: 0, hire: [{ machineGroup: 'Mill', workers: 1 }] }],
  });
  expect(insightsOf(shop, { ...plan, avoidable: undefined }).bounds).toMatchObject([{ values: [510, 510] }]);
});

test('an hour of leave leaves the bounds of each group, but no curve', async () => {
  const shop = validateShop({
    machineGroups: [{ id: 'Mill', machines: ['M1', 'M2'] }],
    workerGroups: [{ id: 'Ana', size: 1, skills: ['Mill'], away: [{ from: 10, to: 70 }] }],
    jobs: [10, 10].map((due, j) => ({ id: `J${j}`, due, operations: [{ group: 'Mill', duration: 10 }] })),
  });
  const plan = await planShop(shop, { iterations: 1 }, { elapsed: () => 0, pause: async () => undefined });
  expect([plan.lmax, insightsOf(shop, plan)]).toEqual([
    70,
    { bounds: [{ machineGroup: 'Mill', from: 1, values: [10, 0] }], exact: true, steps: null },
  ]);
});
