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
/** One turner cannot do both jobs' turning by time 6. That is true, but says nothing of two. */
const oneTurner = {
  bound: 2,
  machineGroup: 'Turning',
  workers: 1,
  from: 0,
  to: 6,
  work: 9,
  capacity: 6,
  jobs: ['A', 'B'].map((job) => ({ job, operations: [1] })),
};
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
  [
    'evidence of a bound above the plan',
    'bound',
    (plan) => Object.assign(plan.bottleneck, { bound: 9, workers: 0, to: 16, capacity: 0 }),
  ],
  ['a bound above the plan in evidence of another form', 'bound', (plan) => (plan.bottleneck = { bound: 2.5 })],
  ['evidence that counts on nobody', 'bound', (plan) => Object.assign(plan.bottleneck, { workers: 0, capacity: 0 })],
  [
    'evidence against the machines that leaves one without a person',
    'bound',
    (plan) => (plan.bottleneck = { ...oneTurner, limit: 'machines' }),
  ],
  [
    'evidence against the staffing that counts fewer',
    'bound',
    (plan) => (plan.bottleneck = { ...oneTurner, limit: 'staffing' }),
  ],
  [
    'a shortage that overlooks people',
    'bound',
    (plan) => (plan.bottleneck.shortage = { machineGroups: ['Turning'], needed: 3, available: 2 }),
  ],
  [
    "a team member's name for someone else",
    'worker-identity',
    (plan) => [1, 3].forEach((i) => (plan.schedule[i].worker = 'Turners 1')),
  ],
  [
    'someone called unassigned who has a place',
    'allocation',
    (plan) => (plan.unassigned = [{ workerGroup: 'Ana', workers: 1 }]),
  ],
  ['an unassigned stranger', 'unknown-name', (plan) => (plan.unassigned = [{ workerGroup: 'Z', workers: 1 }])],
  [
    'work for someone listed without a group',
    'allocation',
    (plan) => (plan.workers = [{ id: 'Ana', workerGroup: 'Ana', machineGroup: null }]),
  ],
  ['an unknown floater', 'unknown-name', (plan) => plan.floaters.push('Zoe')],
  [
    'the moves of someone who is no floater',
    'moves',
    (plan) => (plan.floating = { workers: [{ worker: 'Ana', moves: 0 }] }),
  ],
  ...[
    ['latest', 3],
    ['total', 3],
    ['count', 2],
  ].map(([goal, goalBound]) => [
    `a bound above the plan's figure for the goal ${goal}`,
    'bound',
    (plan) => Object.assign(plan, { goal, goalBound }),
  ]),
  ['a wrong weighted tardiness', 'totals', (plan) => (plan.weightedLateness = 1)],
  ['a wrong weight of late jobs', 'totals', (plan) => (plan.weightedLateJobs = 2)],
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

const rulesBroken = (shop, plan) => [...new Set(checkPlan(shop, plan).faults.map(({ rule }) => rule))];

test("two people's names may not be swapped", () => {
  const shop = smallShop();
  shop.workerGroups = ['Ana', 'Bo', 'Cy'].map((id) => ({ id, size: 1, skills: ['Turning', 'Milling'] }));
  const planNaming = (names) => {
    const plan = soundPlan();
    const groups = ['Bo', 'Ana', 'Cy', 'Ana'];
    plan.schedule.forEach((each, i) => Object.assign(each, { workerGroup: groups[i], worker: names[i] }));
    plan.assignments.splice(
      0,
      1,
      ...['Bo', 'Cy'].map((workerGroup) => ({ workerGroup, machineGroup: 'Turning', workers: 1 })),
    );
    return plan;
  };
  expect(rulesBroken(shop, planNaming(['Bo', 'Ana', 'Cy', 'Ana']))).toEqual([]);
  expect(rulesBroken(shop, planNaming(['Ana', 'Bo', 'Cy', 'Bo']))).toEqual(['worker-identity']);
});

test('"unassigned" must hold everyone who has no place', () => {
  const shop = smallShop();
  shop.workerGroups[0].size = 3;
  expect(rulesBroken(shop, { ...soundPlan(), unassigned: [{ workerGroup: 'Turners', workers: 1 }] })).toEqual([]);
  expect(rulesBroken(shop, { ...soundPlan(), unassigned: [] })).toEqual(['allocation']);
});

test.each([
  [['Milling'], []],
  [['Turning'], ['moves']],
  [['Turning', 'Milling'], ['moves']],
  [[], ['moves']],
])('a floater who only mills is said to work in %j', (machineGroups, rules) => {
  const plan = {
    ...soundPlan(),
    floaters: ['Ana'],
    floating: { workers: [{ worker: 'Ana', moves: 0, machineGroups }] },
  };
  plan.assignments.pop();
  plan.staffing.Milling = 0;
  expect(rulesBroken(smallShop(), plan)).toEqual(rules);
});

test('evidence for fewer people than the plan has is sound while it claims no more than that', () => {
  expect(rulesBroken(smallShop(), { ...soundPlan(), bottleneck: oneTurner })).toEqual([]);
});

test.each([
  { goal: 'total', goalBound: 2 },
  { goal: 'count', goalBound: 1 },
  { goal: 'makespan', goalBound: 99, avoidable: true },
  { goal: { name: 'total' }, goalBound: 'none', avoidable: { lmax: 99 } },
  { goalBound: 99, avoidable: null },
])('a true bound on the goal is sound, and the same keys in another form are passed over: %j', (more) => {
  expect(rulesBroken(smallShop(), validatePlan({ ...soundPlan(), ...more }))).toEqual([]);
});

/** B is released at 1 and has 7 of work, so it is 1 late at best. Due at 8, it leaves the mill with 5 to do from 4 to 8. */
function planWithAvoidable() {
  const plan = soundPlan();
  const bottleneck = { ...plan.bottleneck };
  const setAside = [{ job: 'B', completion: 8, lateness: 1 }];
  return { ...plan, avoidable: { setAside, lmax: 1, lowerBound: 1, bottleneck } };
}
const setAside = (change) => (avoidable) => Object.assign(avoidable.setAside[0], change);

test('a plan that sets a job aside is sound', () => {
  expect(rulesBroken(smallShop(), validatePlan(planWithAvoidable()))).toEqual([]);
});

test.each([
  ['is not in the shop', setAside({ job: 'Z' })],
  ['is set aside twice', (avoidable) => avoidable.setAside.push(avoidable.setAside[0])],
  ['would be 1 late, not 2', setAside({ lateness: 2 })],
  ['is not late', setAside({ job: 'A', completion: 7, lateness: -1 })],
  ['the plan completes it at 9', setAside({ completion: 10, lateness: 3 })],
  ['its route ends at 8', setAside({ completion: 9, lateness: 2 })],
  ['"lmax" is 2, but the schedule gives 1', (avoidable) => (avoidable.lmax = 2)],
  ['"lowerBound" is 2', (avoidable) => (avoidable.lowerBound = 2)],
  ['proves nothing', (avoidable) => (avoidable.bottleneck.capacity = 5)],
  ['has room for 12', (avoidable) => (avoidable.bottleneck = { ...oneTurner, bound: 1, workers: 2 })],
  ['but its route ends at 8', setAside({ completion: 7.5, lateness: 0.5 })],
  ['should have 5 of work between 4 and 8', (avoidable) => (avoidable.bottleneck.work = 50)],
])('a fault in "avoidable" is named: %s', (words, spoil) => {
  const plan = planWithAvoidable();
  spoil(plan.avoidable);
  const messages = checkPlan(smallShop(), plan).faults.map(({ message }) => message);
  expect(messages.filter((message) => message.startsWith('In "avoidable"')).join()).toContain(words);
});

test('a plan without a schedule lacks its steps, and no total is worked out from nothing', () => {
  expect(rulesBroken(smallShop(), { ...soundPlan(), schedule: [] })).toEqual(['coverage']);
});

test.each([
  ['2027-03-07T08:00', []],
  ['2027-03-07T07:59', ['dates']],
  ['2027-03-05T16:00', ['dates']],
])('a job whose last wait ends on Sunday at 08:00, and is dated %s, breaks %j', (completesAt, rules) => {
  const shop = {
    calendar: { start: '2027-03-05T08:00', shifts: [{ day: 'Fri', from: '08:00', to: '16:00' }] },
    machineGroups: [{ id: 'Mill', machines: ['M1'] }],
    workerGroups: [{ id: 'Ana', size: 1, skills: ['Mill'] }],
    jobs: [{ id: 'J', due: 480, operations: [{ machine: 'M1', duration: 480, wait: 40 * 60 }] }],
  };
  const plan = {
    lmax: 0,
    staffing: { Mill: 1 },
    assignments: [{ workerGroup: 'Ana', machineGroup: 'Mill', workers: 1 }],
    jobs: [{ id: 'J', completion: 480, lateness: 0, completesAt }],
    schedule: [{ job: 'J', operation: 1, machine: 'M1', workerGroup: 'Ana', worker: 'Ana', start: 0, end: 480 }],
  };
  expect(rulesBroken(shop, plan)).toEqual(rules);
});
