import { realPlan, realShop } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { insightsOf } from '../src/advice/insights.ts';
import { packReport, unpackReport } from '../src/files/report-data.ts';
import { describeDetails, describeLateJobs } from '../src/plan/answer.ts';
import { describeCause } from '../src/plan/plan-cause.ts';
import { planSheets } from '../src/sheets/plan-sheets.ts';
import { timeFormat } from '../src/time/time-format.ts';

const [shop, plan] = [realShop(), realPlan()];
const time = timeFormat(shop);
const sheet = (wanted) => [...planSheets(shop, plan).find(({ name }) => name === wanted).rows];

test('a job of weight 0 has no due date, and is never the closest', () => {
  const early = { ...plan, lmax: -11, lateJobs: 0, jobs: plan.jobs.filter(({ lateness }) => lateness <= 0) };
  expect(describeDetails(shop, early, time)).toContain('The closest, Quick, is 11 min early');
  expect(sheet('Jobs').find(([id]) => id === 'Part')).toEqual(['Part', null, expect.anything(), null, 'no due date']);
  expect(describeLateJobs(plan, time)).toBe('1 of 3 jobs is late, by 35 min in all, or 1 h 45 min with its weight.');
});

test('the cause says whether people or machines are short, and on which shift', () => {
  const overload = {
    bound: 35,
    machineGroup: 'Cut',
    workers: 2,
    from: 0,
    to: 100,
    work: 90,
    capacity: 80,
    jobs: [{ job: 'Part', operations: [1] }],
  };
  const causeWith = (more) =>
    describeCause(shop, { ...plan, lowerBound: 35, bottleneck: { ...overload, ...more } }, time);
  // Whole is due at 250 and takes 85, of which a night saves 5. Part dries for 60 and bakes for 30, so it is cut by 80.
  // Until then only Ana is there, at 80%. Her 20 on Quick are worth 16.
  expect(causeWith({ limit: 'workers', shift: 'Late' })).toMatch(
    /^The bottleneck is Cut\. It has 1 h 16 min of work due by Mon 1 Mar 07:20, allowing for later steps, and its 2 people have 1 h 4 min at their speeds\. .* is Late\. /,
  );
  expect(causeWith({ limit: 'machines', machines: ['C1'], bound: 30 })).toMatch(
    /^1 late job waited most for a part\. One limit is Cut\. C1 has 1 h 10 min of work .* and 1 h 20 min to do it in, but not all of that can be used\. .* at best 35 min late\.$/,
  );
});

test("the workbook's jobs say what each late one waited for", () => {
  expect(sheet('Jobs').map((row) => row.slice(5))).toEqual([
    ['its part Part', { minutes: 200 }, 0],
    [],
    [null, null, null],
  ]);
});

test('with the lights out a day has 24 hours', () => {
  expect(timeFormat({ calendar: { ...shop.calendar, lightsOut: true } }).span(1500)).toBe('1 d 1 h');
  expect(time.span(1500)).toBe('25 h');
});

test('an end at midnight belongs to the day before', () => {
  const { moment } = timeFormat({ calendar: { start: '2027-03-01T00:00' } });
  expect([moment(0, 'end'), moment(1440, 'end'), moment(1440, 'start')]).toEqual([
    'Mon 1 Mar 00:00',
    'Mon 1 Mar 24:00',
    'Tue 2 Mar 00:00',
  ]);
});

test("a report's file gives back the same plan", () => {
  const data = { shop, plan, insights: insightsOf(shop, plan) };
  expect(unpackReport(JSON.parse(JSON.stringify(packReport(data))))).toEqual(data);
});

test('a job that is complete while the shop is closed is said to finish then', () => {
  const jobs = plan.jobs.map((job) => ({ ...job, completesAt: '2027-03-02T01:00' }));
  expect(describeDetails(shop, { ...plan, jobs }, time)).toContain('done Tue 2 Mar 01:00');
});
