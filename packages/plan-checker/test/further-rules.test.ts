import { validatePlan, validateShop } from '@shopcrew/core-model';
import { piece, realPlan, realShop, row } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { checkPlan } from '../src/index.ts';

/** The rules that are broken after a change to the plan's rows, the shop or the plan. */
function brokenAfter(spoil) {
  const [shop, plan] = [realShop(), realPlan()];
  const [cut, oven, paint, outside, running, option] = plan.schedule;
  const [ana, bo, cy] = shop.workerGroups;
  spoil({ shop, plan, cut, oven, paint, outside, running, option, ana, bo, cy });
  return [...new Set(checkPlan(validateShop(shop), validatePlan(plan)).faults.map(({ rule }) => rule))].sort();
}
const set = Object.assign;
const give = (each, worker) => set(each, { worker, workerGroup: worker });
/** Adds an early job of one step, with its row. */
function addJob({ shop, plan }, operation, ...place) {
  const added = row('More', 1, ...place);
  shop.jobs.push({ id: 'More', due: 1000, operations: [operation] });
  plan.jobs.push({ id: 'More', completion: added.end, lateness: added.end - 1000 });
  plan.schedule.push(added);
}

test.each([
  ['a plan that uses every key', () => undefined],
  [
    'a changeover by someone else',
    ({ plan, paint }) => {
      plan.floaters = ['Ana'];
      plan.assignments.shift();
      plan.staffing.Cut = 1;
      paint.work[0] = piece('changeover', 'Ana', 30, 50);
    },
  ],
  [
    'a task that is taken up some time after it was left',
    ({ cut, oven }) => {
      set(cut, { end: 135 }).work[1] = piece('run', 'Bo', 105, 125);
      set(oven, { start: 135, end: 175 });
    },
  ],
  [
    'other work for a person while their machine runs alone',
    (all) => {
      all.shop.machineGroups[0].machines.push('C3');
      addJob(all, { machine: 'C3', duration: 10 }, 'C3', 'Bo', [120, 130]);
    },
  ],
  [
    'more people than machines',
    ({ shop, plan }) => {
      shop.workerGroups.push({ id: 'Di', size: 1, skills: ['Paint'] });
      delete plan.workers;
      plan.assignments.push({ workerGroup: 'Di', machineGroup: 'Paint', workers: 1 });
      plan.staffing.Paint = 2;
    },
  ],
  [
    'no changeover within a family',
    ({ shop, paint }) => {
      shop.machines[0].family = 'white';
      paint.work.shift();
    },
  ],
  [
    'a family kept over a step of no duration',
    (all) => addJob(all, { machine: 'P1', duration: 0, family: 'red' }, 'P1', null, [5, 5], []),
  ],
])('%s is sound', (_, change) => expect(brokenAfter(change)).toEqual([]));

test.each([
  ['work outside a shift', 'presence', ({ bo }) => (bo.shift = 'Early')],
  ['work on leave', 'presence', ({ bo }) => (bo.away[0].from = 119)],
  [
    'work on leave that is given by the clock',
    'presence',
    ({ bo }) => (bo.away = [{ from: '2027-03-01T07:59', to: '2027-03-01T08:30' }]),
  ],
  ["work outside a machine's shift", 'presence', ({ shop }) => shop.machines.push({ id: 'C1', shift: 'Late' })],
  ['a changeover in downtime', 'presence', ({ shop }) => (shop.machines[0].away = [{ from: 29, to: 31 }])],
  ['work at more than a speed allows', 'duration', ({ ana }) => (ana.speeds.Cut = 79)],
  ['work that goes on after it is done', 'duration', ({ bo }) => (bo.speeds = { Cut: 110 })],
  ['a speed on a named option', 'duration', ({ shop }) => (shop.jobs[2].operations[1].options[1].duration = 16)],
  ['an unattended run through downtime', 'duration', ({ oven }) => (oven.end = 160)],
  [
    'an unattended run that does not follow at once',
    'duration',
    ({ shop }) => set(shop.jobs[0].operations[0], { duration: 65, unattended: 5 }),
  ],
  ['an attended step with nobody', 'duration', ({ shop }) => (shop.jobs[0].operations[1].unattended = 29)],
  ['a short outside step', 'duration', ({ outside }) => (outside.start = 241)],
  ['a machine that someone may not run', 'skill', ({ bo }) => (bo.except = ['C1'])],
  ['a piece by someone untrained', 'skill', ({ bo }) => (bo.skills = ['Paint'])],
  [
    "a second piece of another's option",
    'skill',
    ({ shop }) => {
      shop.jobs[0].operations[0] = { duration: 80, unattended: 10, options: [{ machine: 'C1', workerGroup: 'Ana' }] };
    },
  ],
  ["another's option", 'wrong-machine', ({ shop }) => (shop.jobs[2].operations[1].options[1].workerGroup = 'Cy')],
  ['a machine that is no option', 'wrong-machine', ({ shop }) => shop.jobs[2].operations[1].options.pop()],
  ['an outside step on a machine', 'wrong-machine', ({ outside }) => (outside.machine = 'C1')],
  ['a step on no machine', 'wrong-machine', ({ oven }) => (oven.machine = '')],
  ['a missing changeover', 'changeover', ({ paint }) => paint.work.shift()],
  ['a changeover by a later row than the first that matches', 'changeover', ({ paint }) => (paint.work[0].end = 15)],
  ['a changeover within a family', 'changeover', ({ shop }) => (shop.machines[0].family = 'white')],
  [
    'a changeover from a family that a step has cleared',
    'changeover',
    (all) => addJob(all, { machine: 'P1', duration: 5 }, 'P1', 'Cy', [0, 5]),
  ],
  ['a changeover after its run', 'changeover', ({ paint }) => set(paint.work[0], { start: 230, end: 250 })],
  [
    'a step between a changeover and its run',
    'machine-overlap',
    (all) => addJob(all, { machine: 'P1', duration: 5 }, 'P1', 'Cy', [50, 55]),
  ],
  [
    'a step during an unattended run',
    'machine-overlap',
    (all) => addJob(all, { machine: 'C1', duration: 5 }, 'C1', 'Bo', [125, 130]),
  ],
  [
    'a step inside another that downtime has split',
    'machine-overlap',
    (all) => addJob(all, { machine: 'O1', duration: 5, unattended: 5 }, 'O1', null, [160, 165], []),
  ],
  [
    'one person on two pieces',
    'worker-overlap',
    (all) => addJob(all, { machine: 'C1', duration: 4 }, 'C1', 'Ana', [20, 25]),
  ],
  ['a task that is left for no reason', 'pieces', ({ ana }) => delete ana.shift],
  ['a start before the run begins', 'pieces', ({ cut }) => (cut.start = 49)],
  ['a worker who does not begin the run', 'worker-identity', ({ cut }) => give(cut, 'Bo')],
  ['a worker on a step that needs nobody', 'worker-identity', ({ oven }) => give(oven, 'Bo')],
  ['a worker on an outside step', 'worker-identity', ({ outside }) => give(outside, 'Bo')],
  ['a piece by nobody of the shop', 'unknown-name', ({ cut }) => give(cut.work[1], 'Zed')],
  ['a changeover in a second group', 'allocation', ({ paint }) => (paint.work[0] = piece('changeover', 'Ana', 30, 50))],
  ['a wait that is cut short', 'route-order', ({ shop }) => (shop.jobs[1].operations[0].wait = 11)],
  [
    'an assembly before its part',
    'after',
    ({ paint }) => set(set(paint, { start: 199, end: 229 }).work[1], { start: 199, end: 229 }),
  ],
  ['a run before its release', 'release', ({ shop }) => (shop.jobs[0].release = 51)],
  [
    'a running step that pauses',
    'running',
    ({ running, option, plan }) => {
      set(running, { start: 1, end: 10 });
      set(option, { start: 10, end: 30 });
      set(plan.jobs[2], { completion: 30, lateness: -10 });
    },
  ],
  ['a running step that changes hands', 'running', ({ running }) => set(give(running, 'Cy'), { end: 7 })],
  ['a completion without the last wait', 'totals', ({ shop }) => (shop.jobs[1].operations[1].wait = 6)],
  ['a wait in shop time', 'totals', ({ plan }) => (plan.jobs[0].completion = 230)],
  ['lateness for a job of weight 0', 'totals', ({ plan }) => (plan.jobs[0].lateness = 200)],
  ['a total without weights', 'totals', ({ plan }) => (plan.weightedLateness = 35)],
  ['a count without weights', 'totals', ({ plan }) => (plan.weightedLateJobs = 1)],
  ['a missing step', 'coverage', ({ plan }) => plan.schedule.splice(4, 1)],
])('%s breaks the rule %s', (_, rule, spoil) => expect(brokenAfter(spoil)).toContain(rule));

test('with the lights out, machines run at night and people do not', () => {
  const shop = validateShop({
    calendar: { ...realShop().calendar, lightsOut: true },
    machineGroups: [{ id: 'Cut', machines: ['C1'] }],
    workerGroups: [{ id: 'Ana', size: 1, skills: ['Cut'] }],
    jobs: [{ id: 'A', due: 0, operations: [{ machine: 'C1', duration: 600, unattended: 500 }] }],
  });
  const rulesAt = (start) =>
    checkPlan(shop, {
      lmax: start + 600,
      staffing: { Cut: 1 },
      assignments: [{ workerGroup: 'Ana', machineGroup: 'Cut', workers: 1 }],
      jobs: [{ id: 'A', completion: start + 600, lateness: start + 600 }],
      schedule: [row('A', 1, 'C1', 'Ana', [start, start + 600], [piece('run', 'Ana', start, start + 100)])],
    }).faults.map(({ rule }) => rule);
  expect([100, 101, 1439, 1440].map(rulesAt)).toEqual([[], ['presence'], ['presence'], []]);
});

test('someone from another group may finish their own running step, but not take one over', () => {
  const shop = validateShop({
    machineGroups: [
      { id: 'Cut', machines: ['C1'] },
      { id: 'Saw', machines: ['S1'] },
    ],
    workerGroups: [
      { id: 'Ana', size: 1, skills: ['Cut', 'Saw'], away: [{ from: 5, to: 99 }] },
      { id: 'Bo', size: 1, skills: ['Cut', 'Saw'] },
    ],
    jobs: [{ id: 'A', due: 0, operations: [{ machine: 'C1', duration: 10, status: 'running' }] }],
  });
  const isValid = (ana, bo) =>
    checkPlan(shop, {
      lmax: 10,
      staffing: { Cut: 1, Saw: 1 },
      assignments: [
        { workerGroup: 'Ana', machineGroup: ana, workers: 1 },
        { workerGroup: 'Bo', machineGroup: bo, workers: 1 },
      ],
      jobs: [{ id: 'A', completion: 10, lateness: 10 }],
      schedule: [row('A', 1, 'C1', 'Ana', [0, 10], [piece('run', 'Ana', 0, 5), piece('run', 'Bo', 5, 10)])],
    }).valid;
  expect([isValid('Saw', 'Cut'), isValid('Cut', 'Saw')]).toEqual([true, false]);
});

/** The rules that one job of outside steps breaks with these times. The plan starts on a Friday, of days from 8 to 16. */
function brokenOutside(job, times, extra) {
  const shifts = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'].map((day) => ({ day, from: '08:00', to: '16:00' }));
  const shop = validateShop({
    calendar: { start: '2027-03-05T08:00', shifts },
    machineGroups: [{ id: 'Cut', machines: ['C1'] }],
    workerGroups: [{ id: 'Ana', size: 1, skills: ['Cut'], extra }],
    jobs: [{ id: 'A', due: 0, ...job, operations: job.operations.map((step) => ({ outside: true, ...step })) }],
  });
  const [, lmax] = times.at(-1);
  const schedule = times.map((each, i) => row('A', i + 1, '', null, each));
  const jobs = [{ id: 'A', completion: lmax, lateness: lmax }];
  return checkPlan(shop, { lmax, staffing: { Cut: 0 }, assignments: [], jobs, schedule }).faults.map(
    ({ rule }) => rule,
  );
}

test('two days of waiting begin at a release on Monday morning, not on the Friday before', () => {
  const job = { release: 480, operations: [{ duration: 0, wait: 2880 }, { duration: 60 }] };
  const brokenAt = (start) =>
    brokenOutside(job, [
      [480, 480],
      [start, start + 60],
    ]);
  expect([480, 1439, 1440].map(brokenAt)).toEqual([['route-order'], ['route-order'], []]);
});

test('a second wait begins when the first ends, though the shop is closed', () => {
  const job = { operations: [{ duration: 480, wait: 2880 }, { duration: 0, wait: 1020 }, { duration: 0 }] };
  const brokenAt = (start) =>
    brokenOutside(job, [
      [0, 480],
      [480, 480],
      [start, start],
    ]);
  expect([539, 540].map(brokenAt)).toEqual([['route-order'], []]);
});

test("our overtime does not shorten a vendor's time", () => {
  const extra = [{ from: '2027-03-06T08:00', to: '2027-03-06T10:00' }];
  const brokenAt = (end) => brokenOutside({ operations: [{ duration: 500 }] }, [[0, end]], extra);
  expect([500, 620, 621].map(brokenAt)).toEqual([['duration'], [], ['duration']]);
});
