// When waits and outside steps end, in a shop that is open from 08:00 to 16:00 and starts on a Friday.
import { validateShop } from '@shopcrew/core-model';
import { expect, test } from 'vitest';
import { plan } from './support.ts';

const shifts = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'].map((day) => ({ day, from: '08:00', to: '16:00' }));
const painting = { machine: 'Booth', duration: 60 };
const daysOutside = (days) => ({ outside: true, duration: 0, wait: 1440 * days });

function planFor(jobs, ana = {}) {
  return plan(
    validateShop({
      calendar: { start: '2027-03-05T08:00', shifts },
      machineGroups: [{ id: 'Paint', machines: ['Booth'] }],
      workerGroups: [{ id: 'Ana', size: 1, skills: ['Paint'], ...ana }],
      jobs: jobs.map((job, j) => ({ id: `J${j + 1}`, due: 0, ...job })),
    }),
  );
}

test('days outside begin at the release on Monday, not at the closing on Friday', async () => {
  const { jobs, schedule, optimal } = await planFor([{ release: 480, operations: [daysOutside(2), painting] }]);
  expect([schedule[0].startsAt, jobs[0].completesAt, optimal]).toEqual(['2027-03-08T08:00', '2027-03-10T09:00', true]);
});

test('a wait begins when the one before it ends, though the shop is closed then', async () => {
  const dried = { operations: [{ ...painting, wait: 1440 }] };
  const { jobs } = await planFor([dried, { after: ['J1'], operations: [daysOutside(1), daysOutside(1), painting] }]);
  expect(jobs.map(({ completesAt }) => completesAt)).toEqual(['2027-03-06T09:00', '2027-03-08T10:00']);
});

test("a vendor's two working days are not shortened by our Saturday", async () => {
  const extra = [{ from: '2027-03-06T08:00', to: '2027-03-06T16:00' }];
  const { jobs, optimal } = await planFor([{ operations: [{ outside: true, duration: 960 }] }], { extra });
  expect([jobs[0].completesAt, optimal]).toEqual(['2027-03-08T16:00', true]);
});

test('times near the limit are exact at the highest speeds', async () => {
  for (const release of [999_999_990_001, 999_999_990_002, 999_999_990_003]) {
    const shop = validateShop({
      machineGroups: [{ id: 'A', machines: ['M'] }],
      workerGroups: [{ id: 'Ana', size: 1, skills: ['A'], speeds: { A: 9999 } }],
      jobs: [{ id: 'J', release, due: release, operations: [{ machine: 'M', duration: 9999 }] }],
    });
    expect(await plan(shop)).toMatchObject({ lmax: 100, lowerBound: 100 });
  }
});
