import { validatePlan } from '@shopcrew/core-model';
import { smallShop } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { checkPlan } from '../src/index.ts';

const soundPlan = () => ({
  lmax: 2,
  lowerBound: 2,
  preemptiveBound: 1,
  optimal: true,
  lateJobs: 1,
  totalLateness: 2,
  staffing: { Turning: 2, Milling: 1 },
  assignments: [
    { workerGroup: 'Turners', machineGroup: 'Turning', workers: 2 },
    { workerGroup: 'Ana', machineGroup: 'Milling', workers: 1 },
  ],
  floaters: [],
  bottleneck: {
    bound: 1,
    machineGroup: 'Milling',
    workers: 1,
    from: 4,
    to: 8,
    work: 5,
    capacity: 4,
    jobs: [
      { job: 'A', operations: [2] },
      { job: 'B', operations: [2] },
    ],
  },
  jobs: [
    { id: 'A', completion: 7, lateness: -1 },
    { id: 'B', completion: 9, lateness: 2 },
  ],
  schedule: [
    { job: 'A', operation: 1, machine: 'L1', workerGroup: 'Turners', worker: 'T1', start: 0, end: 4 },
    { job: 'A', operation: 2, machine: 'M1', workerGroup: 'Ana', worker: 'Ana', start: 4, end: 7 },
    { job: 'B', operation: 1, machine: 'L2', workerGroup: 'Turners', worker: 'T2', start: 1, end: 6 },
    { job: 'B', operation: 2, machine: 'M1', workerGroup: 'Ana', worker: 'Ana', start: 7, end: 9 },
  ],
});
const row = (i, change) => (plan) => Object.assign(plan.schedule[i], change);

test('a sound plan has no faults', () => {
  expect(checkPlan(smallShop(), validatePlan(soundPlan()))).toEqual({ valid: true, faults: [], faultCount: 0 });
});

test.each([
  ['a missing operation', 'coverage', (plan) => plan.schedule.shift()],
  ['an operation run twice', 'coverage', (plan) => plan.schedule.push(plan.schedule[0])],
  ['an unknown job', 'unknown-name', row(0, { job: 'Z' })],
  ['an unknown step', 'unknown-name', row(0, { operation: 1.5 })],
  ['an unknown worker group', 'unknown-name', row(0, { workerGroup: 'Z' })],
  ['a shortened operation', 'duration', row(0, { end: 3 })],
  ['a start between time units', 'duration', row(2, { start: 1.5, end: 6.5 })],
  ['a start before the release', 'release', row(2, { start: 0, end: 5 })],
  ['a start before the previous step ends', 'route-order', row(1, { start: 3, end: 6 })],
  ['another machine than the named one', 'wrong-machine', row(0, { machine: 'L2' })],
  ['a machine outside the group', 'wrong-machine', row(2, { machine: 'M1' })],
  ['two jobs on one machine', 'machine-overlap', row(2, { machine: 'L1' })],
  ['one person at two machines', 'worker-overlap', row(2, { worker: 'T1' })],
  ['an operation without a person', 'worker-identity', row(0, { worker: null })],
  ['one person in two worker groups', 'worker-identity', row(3, { worker: 'T1' })],
  ['more people than a group has', 'worker-identity', row(3, { worker: 'Ana 2' })],
  ['an untrained person', 'skill', row(3, { workerGroup: 'Turners', worker: 'T2' })],
  ['an untrained assignment', 'skill', (plan) => (plan.assignments[0].machineGroup = 'Milling')],
  ['a person in two groups who is no floater', 'allocation', row(0, { workerGroup: 'Ana', worker: 'Ana' })],
  [
    'more people at work than assigned',
    'allocation',
    (plan) => (plan.staffing.Turning = plan.assignments[0].workers = 1),
  ],
  ['a floater who is also assigned', 'allocation', (plan) => plan.floaters.push('Ana')],
  [
    'more people assigned than exist',
    'allocation',
    (plan) => plan.assignments.push({ ...plan.assignments[1], machineGroup: 'Turning' }),
  ],
  ['a staffing that is not the assignments', 'staffing', (plan) => (plan.staffing.Turning = 1)],
  ['a group left out of the staffing', 'staffing', (plan) => delete plan.staffing.Milling],
  ['more people than machines', 'staffing', (plan) => (plan.staffing.Turning = plan.assignments[0].workers = 3)],
  ['a wrong Lmax', 'totals', (plan) => (plan.lmax = plan.lowerBound = 1)],
  ['a wrong completion', 'totals', (plan) => (plan.jobs[0].completion = 6)],
  ['a job left out of the list', 'totals', (plan) => plan.jobs.pop()],
  ['a wrong count of late jobs', 'totals', (plan) => (plan.lateJobs = 0)],
  ['a bound above the schedule', 'bound', (plan) => Object.assign(plan, { lowerBound: 3, optimal: false })],
  ['a false number of moves', 'moves', (plan) => (plan.floating = { workers: [{ worker: 'Ana', moves: 1 }] })],
  ['bounds in the wrong order', 'bound', (plan) => (plan.preemptiveBound = 3)],
  ['"optimal" with a gap', 'bound', (plan) => (plan.lowerBound = 1)],
  ['evidence that proves nothing', 'bound', (plan) => (plan.bottleneck.bound = 2)],
  ['evidence with false figures', 'bound', (plan) => (plan.bottleneck.work = 50)],
])('%s breaks the rule "%s"', (_, rule, spoil) => {
  const plan = soundPlan();
  spoil(plan);
  const { valid, faults } = checkPlan(smallShop(), plan);
  expect(valid).toBe(false);
  expect(faults.map((fault) => fault.rule)).toContain(rule);
});

test.each([
  ['an absent person at work', 'allocation', (shop) => (shop.workerGroups[0].absent = 1)],
  ['a pinned person in another group', 'pinned', (shop) => (shop.workerGroups[1].pinnedTo = 'Turning')],
  ['a running step that starts late', 'running', (shop) => (shop.jobs[1].operations[0].status = 'running')],
  [
    'a running step given to someone else',
    'running',
    (shop) => Object.assign(shop.jobs[0].operations[0], { status: 'running', worker: 'Ana' }),
  ],
  ['a date that is not its time', 'dates', (shop) => (shop.calendar = { start: '2027-03-01T08:01' })],
])('%s breaks the rule "%s"', (_, rule, change) => {
  const [shop, plan] = [{ ...smallShop(), calendar: { start: '2027-03-01T08:00' } }, soundPlan()];
  plan.jobs[0].completesAt = '2027-03-01T08:07';
  expect(checkPlan(shop, plan).valid).toBe(true);
  change(shop);
  expect(checkPlan(shop, plan).faults.map((fault) => fault.rule)).toContain(rule);
});
