import { validateShop } from '@shopcrew/core-model';
import { planShop } from '@shopcrew/planner';
import { checkProperty, randomMondays } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { insightsOf } from '../src/advice/insights.ts';
import { packReport, unpackReport } from '../src/files/report-data.ts';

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

test('out of time, the bounds are still true and the advice is left out', () =>
  checkProperty(50, shops, async (drawn) => {
    const { shop, plan } = await planned(drawn);
    const [whole, hurried] = [insightsOf(shop, plan), insightsOf(shop, plan, () => true)];
    expect(hurried.steps).toBeNull();
    hurried.bounds.forEach(({ values }, group) =>
      values.forEach((value, i) => expect(value).toBeLessThanOrEqual(whole.bounds[group].values[i])),
    );
  }));
