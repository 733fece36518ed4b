import { Random } from '@shopcrew/primitives';
import { bestRealLmax, randomRealShop } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { extendedKeys } from '../src/extended-keys.ts';
import { LIMITS, longestRoute, validateShop } from '../src/index.ts';

const plainShop = () => ({
  calendar: { start: '2027-03-01T06:00', shifts: [{ name: 'Early', day: 'Mon', from: '06:00', to: '14:00' }] },
  machineGroups: [
    { id: 'Cut', machines: ['C1', 'C2'] },
    { id: 'Paint', machines: ['P1'] },
  ],
  workerGroups: [{ id: 'Ana', size: 1, skills: ['Cut', 'Paint'] }],
  jobs: ['A', 'B', 'C'].map((id) => ({ id, due: 100, operations: [{ machine: 'C1', duration: 60 }] })),
});

function changed(change) {
  const shop = plainShop();
  const [a, b, c] = shop.jobs;
  change({ shop, ana: shop.workerGroups[0], cut: shop.machineGroups[0], a, b, c, step: a.operations[0] });
  return shop;
}

function problemsAfter(spoil) {
  try {
    validateShop(changed(spoil));
    return [];
  } catch (error) {
    return error.problems.map(({ place, message }) => `${place}: ${message}`);
  }
}
const withOptions =
  (...options) =>
  ({ a }) =>
    (a.operations = [{ duration: 60, options }]);
const many = (length, item) => new Array(length).fill(item);

test.each([
  [
    'a circle',
    ({ a, b, c }) => ([a.after, b.after, c.after] = [['B'], ['C'], ['B']]),
    'jobs[1].after ("B"): "B" and "C" wait for each other in a circle.',
  ],
  ['a job after itself', ({ a }) => (a.after = ['A']), 'jobs[0].after ("A"): "A" waits for itself.'],
  ['an unknown job', ({ a }) => (a.after = ['B', 'Z']), 'jobs[0].after[1] ("A"): There is no job "Z".'],
  [
    "a person's unknown shift",
    ({ ana }) => (ana.shift = 'Erly'),
    'workerGroups[0].shift ("Ana"): There is no shift "Erly".',
  ],
  [
    "a machine's unknown shift",
    ({ shop }) => (shop.machines = [{ id: 'C1', shift: 'Late' }]),
    'machines[0].shift ("C1"): There is no shift "Late".',
  ],
  [
    'an unknown machine',
    ({ shop }) => (shop.machines = [{ id: 'C9' }]),
    'machines[0].id ("C9"): There is no machine "C9".',
  ],
  [
    'a machine listed twice',
    ({ shop }) => (shop.machines = [{ id: 'C1' }, { id: 'C1' }]),
    'machines[1].id ("C1"): The machine "C1" is listed twice.',
  ],
  [
    'an unknown exception',
    ({ ana }) => (ana.except = ['C9']),
    'workerGroups[0].except[0] ("Ana"): There is no machine "C9".',
  ],
  [
    "a changeover on another group's machine",
    ({ cut }) => (cut.changeovers = [{ machine: 'P1', duration: 5 }]),
    'machineGroups[0].changeovers[0].machine ("Cut"): There is no machine of "Cut" called "P1".',
  ],
  ['a speed of 0', ({ ana }) => (ana.speeds = { Cut: 0 }), 'workerGroups[0].speeds.Cut ("Ana"): 0 is too small.'],
  [
    'a speed in an unknown group',
    ({ ana }) => (ana.speeds = { Cat: 80 }),
    'workerGroups[0].speeds ("Ana"): There is no machine group "Cat".',
  ],
  [
    'too much unattended time',
    ({ step }) => (step.unattended = 61),
    'jobs[0].operations[0].unattended ("A"): The unattended time, 61, is more than the duration, 60.',
  ],
  [
    'too much unattended time in an option',
    withOptions({ machine: 'C1', duration: 5, unattended: 6 }),
    'jobs[0].operations[0].options[0] ("A"): The unattended time, 6, is more than the duration, 5.',
  ],
  [
    'an option on an unknown machine',
    withOptions({ machine: 'C9' }),
    'jobs[0].operations[0].options[0].machine ("A"): There is no machine "C9".',
  ],
  [
    'an option for unknown people',
    withOptions({ machine: 'C1', workerGroup: 'Zed' }),
    'jobs[0].operations[0].options[0].workerGroup ("A"): There is no worker group "Zed".',
  ],
  [
    'an open and a named option on one machine',
    withOptions({ machine: 'C1' }, { machine: 'C1', workerGroup: 'Ana' }),
    'jobs[0].operations[0].options[1] ("A"): "C1" has another option that could be the same.',
  ],
  [
    'an outside step on a machine',
    ({ step }) => (step.outside = true),
    'jobs[0].operations[0] ("A"): The operation says in more than one way where it runs.',
  ],
  [
    'leave that ends before it starts',
    ({ ana }) => (ana.away = [{ from: 5, to: 4 }]),
    'workerGroups[0].away[0] ("Ana"): It ends before it starts.',
  ],
  [
    'the same while the shop is closed',
    ({ ana }) => (ana.away = [{ from: '2027-03-03T12:00', to: '2027-03-02T12:00' }]),
    'workerGroups[0].away[0] ("Ana"): It ends before it starts.',
  ],
  [
    'leave on no date',
    ({ ana }) => (ana.away = [{ from: 'Monday', to: 4 }]),
    'workerGroups[0].away[0].from ("Ana"): "Monday" cannot be read.',
  ],
  [
    'no weight above 0',
    ({ shop }) => shop.jobs.forEach((job) => (job.weight = 0)),
    'jobs: Every job that is not done has the weight 0, so none has a due date.',
  ],
  [
    'no weight above 0 but on a job that is done',
    ({ b, c, step }) => ([step.status, b.weight, c.weight] = ['done', 0, 0]),
    'jobs: Every job that is not done has the weight 0, so none has a due date.',
  ],
  [
    'a running step before its part',
    ({ a, step }) => ([step.status, a.after] = ['running', ['B']]),
    'jobs[0].operations[0].status ("A"): "A" is running before "B" is complete.',
  ],
  [
    'too many options',
    ({ a }) => (a.operations = [{ duration: 1, options: many(LIMITS.options + 1, { machine: 'C1' }) }]),
    'jobs: 2,000,001 options are too many.',
  ],
  [
    'too many changeovers',
    ({ cut }) => (cut.changeovers = many(LIMITS.changeovers + 1, { duration: 1 })),
    'machineGroups: 1,000,001 changeovers are too many.',
  ],
  [
    'too many absences',
    ({ ana }) => (ana.away = many(LIMITS['away periods'] + 1, { from: 0, to: 1 })),
    'away: 200,001 away periods are too many.',
  ],
  [
    'too much work for shifts',
    ({ ana, step }) => ([ana.shift, step.duration] = ['Early', LIMITS.shiftWork]),
    'jobs: The work adds up to more than 200,000,000, or to ten times that at the lowest speed.',
  ],
])('%s is refused with its place', (_, spoil, problem) => expect(problemsAfter(spoil)).toEqual([problem]));

test('a shop has the extended keys that it uses, and a name for a shift is none', () => {
  expect(extendedKeys(validateShop(plainShop()))).toEqual([]);
  expect(extendedKeys(validateShop(changed(({ ana, step }) => ([ana.shift, step.wait] = ['Early', 5]))))).toEqual([
    'shift',
    'wait',
  ]);
});

test('a job that is done holds up no other', () => {
  const { jobs } = validateShop(changed(({ b, step }) => ([step.status, b.after] = ['done', ['A', 'C']])));
  expect(jobs[0].after).toEqual(['C']);
});

test('the longest route takes the quickest way at the best speed, after its parts and their waits', () => {
  const shop = changed(({ ana, a, b, c }) => {
    ana.speeds = { Cut: 200 };
    Object.assign(a, { weight: 0, due: -1000, operations: [{ machine: 'C1', duration: 71, unattended: 10, wait: 5 }] });
    Object.assign(b, {
      after: ['A'],
      operations: [{ duration: 90, options: [{ machine: 'C2' }, { machine: 'C1', duration: 50, workerGroup: 'Ana' }] }],
    });
    c.due = 1000;
  });
  expect(longestRoute(validateShop(shop))).toEqual({ job: 'B', lateness: 31 + 10 + 5 + 45 - 100 });
});

test('no plan beats the longest route', () => {
  for (let seed = 1; seed <= 150; seed++) {
    const shop = validateShop(randomRealShop(new Random(seed), { jobs: 2 }));
    const { lateness } = longestRoute(shop);
    expect(bestRealLmax(shop, { below: lateness }), `seed ${seed}`).toBe(lateness);
  }
});
