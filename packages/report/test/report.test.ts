import { validateShop } from '@shopcrew/core-model';
import { WorkingTime } from '@shopcrew/core-model/time';
import { planShop } from '@shopcrew/planner';
import { checkProperty, randomCalendars, randomMondays } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dispatchRows } from '../src/dispatch.ts';
import { insightsOf, timeFormat } from '../src/index.ts';
import { packReport, unpackReport } from '../src/report-data.ts';
import { timeAxis } from '../src/views/gantt/axis.ts';
import { routeOf } from '../src/waiting.ts';

const planned = async (drawn, float) => {
  const shop = validateShop(drawn);
  return {
    shop,
    plan: await planShop(shop, { iterations: 2, float }, { elapsed: () => 0, pause: async () => undefined }),
  };
};
const shops = randomMondays({ jobs: 12 });

test("a report's file gives back the same plan", () =>
  checkProperty(50, shops, async (drawn) => {
    const { shop, plan } = await planned(drawn);
    const data = { shop, plan, insights: insightsOf(shop, plan) };
    expect(JSON.stringify(unpackReport(JSON.parse(JSON.stringify(packReport(data)))))).toBe(JSON.stringify(data));
  }));

test('every step that waits is held by its machine or its person', () =>
  checkProperty({ quick: 75, slow: 150 }, shops, fc.constantFrom('auto', 'all'), async (drawn, float) => {
    const { shop, plan } = await planned(drawn, float);
    const rows = dispatchRows(shop, plan);
    const steps = shop.jobs.flatMap((job) => routeOf(job, rows));
    expect(
      steps.filter(({ wait, machineHeldBy, workerHeldBy }) => wait !== 0 && !machineHeldBy && !workerHeldBy),
    ).toEqual([]);
  }));

test('out of time, the bounds are still true and the advice is left out', () =>
  checkProperty(50, shops, async (drawn) => {
    const { shop, plan } = await planned(drawn);
    const [whole, hurried] = [insightsOf(shop, plan), insightsOf(shop, plan, () => true)];
    expect(hurried.steps).toBeNull();
    hurried.bounds.forEach(({ values }, group) =>
      values.forEach((value, i) => expect(value).toBeLessThanOrEqual(whole.bounds[group].values[i])),
    );
  }));

test('the axis has a band just where the shop closes, and each hour stands at its own time', () =>
  checkProperty(100, randomCalendars(), fc.integer({ min: 1, max: 3000 }), (calendar, end) => {
    const [clock, axis] = [new WorkingTime(calendar), timeAxis(end, timeFormat({ calendar }))];
    const times = Array.from({ length: end }, (_, time) => time);
    const closures = times.filter((time) => clock.toWall(time, 'start') > clock.toWall(time, 'end'));
    expect(axis.closed).toEqual({
      from: closures.map((time) => axis.place(time, 'end')),
      to: closures.map((time) => axis.place(time, 'start')),
    });
    const clockAt = new Map(
      times.map((time) => [
        axis.place(time, 'start'),
        new Date(60_000 * clock.toWall(time, 'start')).toISOString().slice(11, 16),
      ]),
    );
    for (const { place, label } of axis.ticks(0, axis.length - 1, 1)[1]) expect(label).toBe(clockAt.get(place));
  }));
