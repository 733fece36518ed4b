import { applyChanges } from '@shopcrew/core-model';
import { planShop } from '@shopcrew/planner';
import { expect, test } from 'vitest';
import { describeGain, jobChanges } from '../src/panels/comparison/differences.ts';
import { routeLike } from '../src/panels/what-if/route.ts';
import { controlPlan, offerControl } from '../src/workers/control.ts';

const host = { elapsed: () => 0, pause: () => Promise.resolve(), cores: 1 };
const options = { iterations: 2 };
const planned = async (shop, extent?, from?) => ({ shop, plan: await planShop(shop, options, host, extent, from) });
const oneMill = (...dues) => ({
  machineGroups: [{ id: 'Mill', machines: ['M1'] }],
  workerGroups: [{ id: 'Ana', size: 1, skills: ['Mill'] }],
  jobs: dues.map((due, j) => ({ id: 'AB'[j], due, operations: [{ group: 'Mill', duration: 60 }] })),
});

test('what further search gains is not laid to the change', async () => {
  const { plan: backwards } = await planned(oneMill(120, 60));
  const before = await planned(oneMill(60, 120), 'kept', backwards);
  const hired = applyChanges(before.shop, [{ kind: 'hire', machineGroup: 'Mill' }]);
  const after = await planned(hired, 'whole', before.plan);
  const control = await controlPlan(before, after.plan, options, host);
  expect(describeGain(before, after)).toBe('The worst lateness falls by 60.');
  expect(describeGain(before, after, control)).toBe('The worst lateness stays the same.');
  expect(await controlPlan({ ...before, plan: control }, after.plan, options, host)).toBeUndefined();
  expect((await offerControl(await planned(hired, 'kept', backwards), control, options, host)).lmax).toBe(0);
});

test('a job that is late through overtime, but done at the same date, has not become later', async () => {
  const shifts = ['Mon', 'Tue'].map((day) => ({ day, from: '08:00', to: '09:00' }));
  const shop = { ...oneMill(60, 60), calendar: { start: '2027-03-01T08:00', shifts } };
  shop.workerGroups.push({ id: 'Bo', size: 1, skills: [] });
  const overtime = { kind: 'overtime', workers: ['Bo'], date: '2027-03-01', from: '09:00', to: '11:00' };
  const before = await planned(shop);
  const after = await planned(applyChanges(shop, [overtime]), 'kept', before.plan);
  expect([before.plan.lmax, after.plan.lmax]).toEqual([60, 180]);
  expect(jobChanges(before, after)).toEqual({ worse: [], better: [] });
});

test('a copied route scales its machine times, but no wait or outside step, and is not under way', () => {
  const operations = [
    { machine: 'M1', duration: 10, unattended: 4, wait: 30, status: 'running', worker: 'Ana' },
    { duration: 20, options: [{ machine: 'M1' }, { machine: 'M2', duration: 6 }] },
    { outside: true, duration: 100 },
  ];
  expect(routeLike({ id: 'A', due: 0, operations }, 1.5)).toEqual([
    { machine: 'M1', duration: 15, unattended: 6, wait: 30 },
    { duration: 30, options: [{ machine: 'M1' }, { machine: 'M2', duration: 9 }] },
    { outside: true, duration: 100 },
  ]);
});
