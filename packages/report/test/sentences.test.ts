import { expect, test } from 'vitest';
import { describeDetails, describeLateJobs } from '../src/plan/answer.ts';
import { progressWords } from '../src/plan/progress.ts';
import { timeFormat } from '../src/time/time-format.ts';

const shop = { jobs: ['A', 'B'].map((id) => ({ id, due: 480 })) };
const time = timeFormat(shop);
const plan = (lmax, lowerBound, more) => ({
  lmax,
  lowerBound,
  optimal: lmax === lowerBound,
  lateJobs: Number(lmax > 0),
  totalLateness: Math.max(0, lmax),
  floaters: [],
  jobs: [
    { id: 'A', lateness: -99 },
    { id: 'B', lateness: lmax, completion: 495 },
  ],
  ...more,
});

test('an early plan does not speak of negative lateness', () => {
  expect(describeLateJobs(plan(-5, -5), time)).toBe('No job is late.');
  expect(describeDetails(shop, plan(-5, -5), time)).toMatch(/^The closest, B, is 5 early\./);
});

test("only the goal's own figure is said to be unbeatable, and only where it is proved", () => {
  const said = (...figures) => describeDetails(shop, plan(...figures), time);
  expect(said(7, 7)).toMatch(/can do better on the worst lateness\.$/);
  expect(said(7, 4)).toMatch(/at best 4 late, so at most 3 could be gained\.$/);
  expect(said(7, 7, { goal: 'total', goalBound: 5 })).toMatch(
    /the total lateness is at best 5, which may be out of reach\.$/,
  );
  expect(said(7, 7, { goal: 'count', goalBound: 0 })).toMatch(
    /not proved that the number of late jobs is the least\.$/,
  );
  expect(said(7, 4, { goal: 'count', goalBound: 1 })).toMatch(/can do better on the number of late jobs\.$/);
});

test('a job that is due on Friday and done on Monday is three days late', () => {
  const shifts = ['Mon', 'Fri'].map((day) => ({ day, from: '08:00', to: '16:00' }));
  const dated = timeFormat({ ...shop, calendar: { start: '2027-03-05T08:00', shifts } });
  expect(describeDetails(shop, plan(15, 15), dated)).toContain(
    'B is 15 min late: due Fri 5 Mar 16:00, done Mon 8 Mar 08:15.',
  );
  expect(plan(15, 15).jobs.map((job) => dated.due.daysLate(job))).toEqual([null, 3]);
});

test('progress names the figure that is being improved', () => {
  const figures = { lmax: 7, lowerBound: -2, weightedLateness: 1200, weightedLateJobs: 4 };
  const said = (jobs, improving) => progressWords({ jobs }, time)({ ...figures, improving });
  expect(said([])).toBe('Improving the worst job: 7 late, at best 2 early.');
  expect(said([], 'weightedLateness')).toBe('Improving the total lateness: 1,200.');
  expect(said([{ weight: 2 }], 'weightedLateJobs')).toBe('Improving the weight of late jobs: 4.');
});
