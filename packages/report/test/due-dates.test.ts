import { expect, test } from 'vitest';
import { describeLateJobs, describeProof, describeWorst } from '../src/plan/answer.ts';
import { describeLateness } from '../src/plan/sentences.ts';
import { dueText, timeFormat } from '../src/time/time-format.ts';

const shifts = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'].map((day) => ({ day, from: '08:00', to: '16:00' }));
const shopWith = (job) => ({ calendar: { start: '2027-03-04T08:00', shifts }, jobs: [{ id: 'J', ...job }] });

test.each([
  ['yesterday', { due: 0, dueAt: '2027-03-03' }, [60, '2027-03-04T09:00'], 'Wed 3 Mar', 1],
  ['on Saturday', { due: 960, dueAt: '2027-03-06' }, [1020, '2027-03-08T09:00'], 'Sat 6 Mar', 2],
  ['at a time of day', { due: 60, dueAt: '2027-03-04T09:00' }, [120, '2027-03-04T10:00'], 'Thu 4 Mar 09:00', 0],
  ['at 00:00', { due: 480, dueAt: '2027-03-05T00:00' }, [540, '2027-03-05T09:00'], 'Fri 5 Mar 00:00', 0],
  ['as a program changed it', { due: 60, dueAt: '2027-03-06' }, [60, '2027-03-04T09:00'], 'Thu 4 Mar 09:00', null],
  ['never', { due: 9, weight: 0 }, [60, '2027-03-04T09:00'], '', null],
])('a job that is due %s is shown so, with its days late', (_, job, [completion, completesAt], shown, days) => {
  const time = timeFormat(shopWith(job));
  const planned = { id: 'J', completion, completesAt, lateness: completion - job.due };
  expect([dueText(planned, time), time.due.daysLate(planned)]).toEqual([shown, days]);
});

test('a job whose last wait ends after its date, at the weekend, is not called on time', () => {
  const shop = shopWith({ due: 960, dueAt: '2027-03-05' });
  const plan = { lateJobs: 0, jobs: [{ id: 'J', completion: 960, completesAt: '2027-03-07T15:00', lateness: 0 }] };
  const time = timeFormat(shop);
  expect(`${describeLateJobs(plan, time)} ${describeWorst(shop, plan, time)}`).toBe(
    'No job is late in working hours, but 1 misses its date while the shop is closed. ' +
      'The closest, J, is late by closed hours only: due Fri 5 Mar, done Sun 7 Mar 15:00.',
  );
  expect(time.due.daysLate(plan.jobs[0])).toBe(2);
  expect(describeProof(shop, { ...plan, avoidable: { lmax: 0 } }, time)).toBe(
    'In working hours, no other job is late, and no plan has less lateness.',
  );
});

test('a bare lateness of 0 is called on time only if no job can end while the shop is closed', () => {
  const said = (wait) => describeLateness(0, timeFormat(shopWith({ due: 960, operations: [{ duration: 9, wait }] })));
  expect([said(0), said(60)]).toEqual(['just on time', '0 min late in working hours']);
});

test('without any due date, the answer says so and gives the finish', () => {
  const jobs = [{ id: 'J', completion: 90, completesAt: '2027-03-04T09:30', lateness: 90 }];
  const plan = { lateJobs: 1, lmax: 90, totalLateness: 90, jobs };
  const said = (job) => describeLateJobs(plan, timeFormat(shopWith(job)));
  expect(said({ due: 0 })).toBe('No job has a due date, and the last is done by Thu 4 Mar 09:30.');
  expect(said({ due: 0, dueAt: '2027-03-03' })).toBe('1 of 1 job is late.');
});
