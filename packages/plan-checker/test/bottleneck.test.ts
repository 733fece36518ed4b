import { validateShop } from '@shopcrew/core-model';
import { piece, row } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { verifyPlan } from '../src/index.ts';

/** Ana is away for 10, changes the mill over in 5, and mills two jobs of 20. Nothing can end before 55. */
function example() {
  const shop = {
    machineGroups: [
      { id: 'Mill', machines: ['M1'], changeovers: [{ duration: 5 }] },
      { id: 'Saw', machines: ['S1'] },
    ],
    workerGroups: [{ id: 'Ana', size: 1, skills: ['Mill'], away: [{ from: 0, to: 10 }] }],
    jobs: ['A', 'B'].map((id) => ({ id, due: 0, operations: [{ machine: 'M1', duration: 20, family: 'red' }] })),
  };
  const jobs = ['A', 'B'].map((job) => ({ job, operations: [1] }));
  const figures = { bound: 55, from: 0, to: 54, work: 45, capacity: 44 };
  const plan = {
    lmax: 55,
    lowerBound: 55,
    staffing: { Mill: 1, Saw: 0 },
    assignments: [{ workerGroup: 'Ana', machineGroup: 'Mill', workers: 1 }],
    bottleneck: { machineGroup: 'Mill', workers: 1, limit: 'workers', ...figures, jobs },
    jobs: [35, 55].map((end, i) => ({ id: 'AB'[i], completion: end, lateness: end })),
    schedule: [
      row('A', 1, 'M1', 'Ana', [15, 35], [piece('changeover', 'Ana', 10, 15), piece('run', 'Ana', 15, 35)]),
      row('B', 1, 'M1', 'Ana', [35, 55]),
    ],
  };
  return { shop, plan };
}

function verdictAfter(change, claim = {}) {
  const { shop, plan } = example();
  Object.assign(plan.bottleneck, claim);
  change?.(shop, plan);
  return verifyPlan(validateShop(shop), plan);
}
const secondMiller = (shop) => shop.workerGroups.push({ id: 'Bo', size: 1, skills: ['Mill'] });
/** With nobody away and no changeover, 40 of work does not fit before 40. */
const THESIS = { bound: 40, to: 39, work: 40, capacity: 39, limit: 'machines' };

test('a true overload proves the lower bound', () => {
  expect(verdictAfter()).toMatchObject({ valid: true, rechecked: ['lowerBound', 'bottleneck'], compared: [] });
});

test.each([
  ['unknown-name', 'the group "Nowhere"', { machineGroup: 'Nowhere' }],
  ['unknown-name', 'the group "Nowhere"', { machineGroups: ['Mill', 'Nowhere'] }],
  ['unknown-name', 'not among its "machineGroups"', { machineGroups: ['Saw'] }],
  ['unknown-name', 'the machine "S1", which is not in Mill', { machines: ['S1'] }],
  ['unknown-name', 'the shift "Night"', { shift: 'Night' }],
  ['unknown-name', 'the job "Ghost"', { jobs: [{ job: 'Ghost', operations: [1] }] }],
  ['unknown-name', 'step 2 of job "A"', { jobs: [{ job: 'A', operations: [2] }] }],
  ['unknown-name', 'the group "Nowhere"', { shortage: { machineGroups: ['Nowhere'], needed: 1, available: 0 } }],
  ['bound', 'ends before it begins', { from: 5, to: 1 }],
  ['bound', 'only 45 of work', { work: 46 }],
  ['bound', 'room for 44', { capacity: 43 }],
  ['bound', 'only 40 of work', { from: 1 }],
  ['bound', 'only 5 of work', { to: 53, capacity: 43 }],
  ['bound', 'only 25 of work', { jobs: [1, 2].map(() => ({ job: 'A', operations: [1, 1] })) }],
  ['bound', 'room for 54', { limit: 'machines' }],
  ['bound', 'counts 7 people', { workers: 7 }],
  ['bound', 'counts 7 people for 1 machine', { ...THESIS, workers: 7 }],
  ['bound', 'counts 7 people, but only 1', { ...THESIS, workers: 7, limit: 'workers' }],
  ['bound', 'should have 40 of work between 0 and 39, and a capacity of 39.', { ...THESIS, work: 99 }],
])('a forged bottleneck breaks the rule %s: %s', (rule, words, claim) => {
  expect(verdictAfter(undefined, claim).faults).toEqual([{ rule, message: expect.stringContaining(words) }]);
});

test('someone who could have gone there counts, unless the staffing is fixed', () => {
  const fixed = (shop, plan) => {
    secondMiller(shop);
    shop.workerGroups[1].away = [{ from: 0, to: 10 }];
    shop.machineGroups[0].machines.push('M2');
    plan.staffingFixed = true;
  };
  expect(verdictAfter(secondMiller).valid).toBe(false);
  expect(verdictAfter(fixed).rechecked).toContain('lowerBound');
  expect(verdictAfter((shop, plan) => [fixed(shop, plan), delete plan.staffingFixed]).valid).toBe(false);
});

test("the thesis's overload holds in a shop with leave, but not for a job of weight 0 or with a faster person", () => {
  expect(verdictAfter(undefined, THESIS)).toMatchObject({ rechecked: ['bottleneck'], compared: ['lowerBound'] });
  const undated = (shop, plan) => {
    shop.jobs[0].weight = 0;
    plan.jobs[0].lateness = 0;
  };
  const faster = (shop) => shop.workerGroups.push({ id: 'Bo', size: 1, skills: ['Mill'], speeds: { Mill: 200 } });
  for (const change of [undated, faster])
    expect(verdictAfter(change, THESIS).faults).toMatchObject([{ rule: 'bound' }]);
});

test("the thesis's overload for fewer people than could go there proves no lower bound", () => {
  const twoMills = (shop, plan) => {
    secondMiller(shop);
    shop.machineGroups[0].machines.push('M2');
    for (const { operations } of shop.jobs) operations[0] = { group: 'Mill', duration: 20, family: 'red' };
    plan.lowerBound = 40;
  };
  expect(verdictAfter(twoMills, { ...THESIS, limit: 'workers' })).toMatchObject({
    rechecked: ['bottleneck'],
    compared: ['lowerBound'],
  });
});

test("a bottleneck in another tool's form is only compared", () => {
  const verdict = verdictAfter((_, plan) => (plan.bottleneck = { bound: 55 }));
  expect(verdict).toMatchObject({ valid: true, compared: ['lowerBound', 'bottleneck'] });
});
