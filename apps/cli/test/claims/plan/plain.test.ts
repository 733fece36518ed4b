// The summary of `plan`, read back on plain shops.
import { validateShop } from '@shopcrew/core-model';
import { planShop } from '@shopcrew/planner';
import { optionName } from '@shopcrew/primitives';
import { bestFigures, checkProperty, fixture } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planSummary } from '../../../src/display/plan-summary.ts';
import { HOST, routeOf, tinyShops } from '../facts.ts';
import { claimReader } from '../reader.ts';
import { PLAIN_CHECKS } from './plain-checks.ts';
import { readSummary } from './read-summary.ts';
import { SENTENCES } from './sentences.ts';

const ORACLE = {
  least: (shop, figure, below, rules) => bestFigures(shop, [figure], rules)[0],
  certain: ({ shop }, id) => Math.max(0, routeOf(shop, id)),
};

/** One person and two machines. The long job cannot give way to the short ones, which are due `slack` after their release. */
const interrupted = (slack) =>
  validateShop({
    machineGroups: [{ id: 'G0', machines: ['M0', 'M1'] }],
    workerGroups: [{ id: 'W0', size: 1, skills: ['G0'] }],
    jobs: [
      { id: 'J0', due: 102, operations: [{ machine: 'M0', duration: 100 }] },
      ...['J1', 'J2'].map((id) => ({ id, release: 50, due: 50 + slack, operations: [{ machine: 'M1', duration: 1 }] })),
    ],
  });

/** What the random shops seldom say. */
const RARE = [
  [interrupted(1), {}],
  [interrupted(2), { goal: 'count', iterations: 1 }],
];

test('every sentence about a plan is true', async () => {
  const reader = claimReader(SENTENCES, PLAIN_CHECKS);
  const ways = fc.constantFrom({}, { float: 'all' }, { float: ['W0'] }, { fixed: true }, { method: 'thesis' });
  const goals = fc.constantFrom('latest', 'latest', 'total', 'count');
  await checkProperty({ quick: 40, slow: 400 }, tinyShops, ways, goals, async (shop, { fixed, ...way }, drawn) => {
    const goal = way.method || way.float ? 'latest' : drawn;
    const plan = (options) =>
      planShop(shop, { iterations: 4, ...options }, HOST).catch((error) => {
        // Nobody may be trained for some group, and the one who is asked to float may be pinned or away.
        if (error.code !== 'unstaffable' && error.problems?.[0].place !== optionName('float')) throw error;
      });
    const plain = await plan({ method: way.method, goal });
    if (!plain) return;
    const staffing =
      fixed && !plain.floating ? Object.values(plain.staffing).map((people) => Math.min(1, people)) : undefined;
    const result = staffing || way.float ? await plan({ ...way, goal, staffing }) : plain;
    const jobs = result?.jobs.map((job, j) => ({ ...job, weight: shop.jobs[j].weight }));
    if (result) readSummary(reader, { oracle: ORACLE, shop, plan: result, plain, jobs });
  });
  for (const [shop, options] of RARE) {
    readSummary(reader, { oracle: ORACLE, shop, plan: await planShop(shop, { iterations: 28, ...options }, HOST) });
  }
  expect(reader.missing()).toEqual([]);
});

test.each([
  ['not-the-people', {}, /other limits, so the worst job is at best 50 late/, /not the people/],
  ['extra-machine-gain', {}, /C, is 100 late\. It is late whatever one does.*the worst is B, 10 late/, /route of C/],
  ['nobody-else-trained', {}, /Of those trained, Bo is pinned to H and Cy is absent/, /Only 3 people/],
  ['gain-without-moves', { float: 'all', iterations: 1 }, /nobody moves in this plan/, /gains/],
])('%s is told as it is', async (name, options, truth, falsehood) => {
  const shop = validateShop(fixture(name));
  const text = planSummary(shop, await planShop(shop, { iterations: 100, ...options }, HOST))
    .join(' ')
    .replace(/\s+/g, ' ');
  expect(text).toMatch(truth);
  expect(text).not.toMatch(falsehood);
});
