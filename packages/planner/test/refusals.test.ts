// Shops that have a plan, though not in the dispatcher's first order; and what is said of one that has none.
import { validateShop } from '@shopcrew/core-model';
import { expect, test } from 'vitest';
import { plan } from './support.ts';

const person = (id, skills, more = {}) => ({ id, size: 1, skills, ...more });
const job = (id, due, ...operations) => ({ id, due, operations });
const WEEK = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];
const shift = (name, from, to, days = WEEK) => days.map((day) => ({ name, day, from, to }));
const start = '2027-03-01T06:00';
const machineGroups = [
  { id: 'A', machines: ['A1'] },
  { id: 'B', machines: ['B1'] },
];
const planFor = (shop) => plan(validateShop({ machineGroups, ...shop }));

test('an order is found in which no changeover is needed that nobody can do', async () => {
  const baking = (family) => ({ machine: 'O', duration: 10, unattended: 10, family });
  const { schedule } = await planFor({
    machineGroups: [{ id: 'Oven', machines: ['O'], changeovers: [{ from: 'x', to: 'y', duration: 5 }] }],
    workerGroups: [],
    jobs: [job('X', 10, baking('x')), job('Y', 20, baking('y'))],
  });
  expect(schedule.map(({ start }) => start)).toEqual([10, 0]);
});

test('work goes first that needs someone who is there for one day only', async () => {
  const { lmax } = await planFor({
    calendar: {
      start,
      shifts: [
        ...shift('Day', '06:00', '14:00', [...WEEK, '2027-03-01']),
        ...shift('Temp', '06:00', '14:00', ['2027-03-01']),
      ],
    },
    workerGroups: [person('Ana', ['A'], { shift: 'Day' }), person('Ben', ['B'], { shift: 'Temp' })],
    jobs: [
      job('X', 300, { machine: 'A1', duration: 300 }),
      job('Y', 2000, { machine: 'A1', duration: 60 }, { machine: 'B1', duration: 300 }),
    ],
  });
  expect(lmax).toBe(60);
});

test('a running step goes to someone else if its own person never meets its machine', async () => {
  const { schedule } = await planFor({
    calendar: { start, shifts: [...shift('Early', '06:00', '14:00'), ...shift('Late', '14:00', '22:00')] },
    machines: [{ id: 'A1', shift: 'Early' }],
    workerGroups: [person('Ana', ['A'], { shift: 'Late' }), person('Ben', ['A'], { shift: 'Early' })],
    jobs: [job('X', 60, { machine: 'A1', duration: 60, status: 'running', worker: 'Ana' })],
  });
  expect(schedule).toMatchObject([{ worker: 'Ben', start: 0 }]);
});

test('a running step with nothing left takes no machine', async () => {
  const running = (duration) => ({ machine: 'A1', duration, status: 'running' });
  const jobs = [{ ...job('Old', 0, running(0)), weight: 2 }, job('New', 30, running(30))];
  expect((await planFor({ workerGroups: [person('Ana', ['A'])], jobs })).lmax).toBe(0);
});

test('a refusal without a proof says so, and names a machine that is down for good', async () => {
  const refusal = planFor({
    calendar: { start, shifts: shift('Day', '06:00', '14:00') },
    machines: [{ id: 'A1', away: [{ from: 0, to: '9999-12-31T00:00' }] }],
    workerGroups: [person('Ana', ['A'])],
    jobs: [job('X', 60, { machine: 'A1', duration: 60 })],
  });
  await expect(refusal).rejects.toThrow(/^No plan was found.*step 1 of job "X".*"A1" is down with no end in sight/);
});
