import { GOALS, validateShop } from '@shopcrew/core-model';
import { generateShop } from '@shopcrew/shop-generator';
import { checkProperty, randomMondays } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { classic, plan, pretendThreads, search, testEachEngine } from './support.ts';

const job = (id, due, duration, more) => ({ id, due, operations: [{ machine: 'Saw', duration }], ...more });
const sawmill = (...jobs) =>
  validateShop({
    machineGroups: [{ id: 'Sawing', machines: ['Saw'] }],
    workerGroups: [{ id: 'Ana', size: 1, skills: ['Sawing'] }],
    jobs,
  });
const orderOf = ({ schedule }) => schedule.toSorted((a, b) => a.start - b.start).map((row) => row.job);
const busy = generateShop({ jobs: 40, groups: 5, machinesPerGroup: 3, staffingLevel: 67, dueRange: 400, seed: 3 });

testEachEngine('the goals order one saw differently', async ({ plan }) => {
  const shop = sawmill(job('Beam', 10, 10), job('Peg', 10, 3), job('Rod', 12, 3), job('Slat', 15, 3));
  const [latest, total, count] = await Promise.all(GOALS.map((goal) => plan(shop, { goal })));
  // By due date, the last three are 3, 4 and 4 late. With Beam last, it alone is late, by 9.
  expect(latest).toMatchObject({ goal: 'latest', lmax: 4, goalBound: 4, weightedLateness: 11, stopped: 'optimal' });
  expect(total).toMatchObject({ goal: 'total', weightedLateness: 9, lmax: 9, lowerBound: 4, optimal: false });
  expect(count).toMatchObject({ goal: 'count', weightedLateJobs: 1, goalBound: 1, stopped: 'optimal' });
});

test('a weighty job goes first, though Lmax suffers', async () => {
  const shop = sawmill(job('Beam', 10, 10), job('Peg', 11, 5, { weight: 9 }));
  expect(orderOf(await plan(shop))).toEqual(['Beam', 'Peg']);
  const total = await plan(shop, { goal: 'total' });
  expect(total).toMatchObject({ lmax: 5, lowerBound: 4, optimal: false, weightedLateness: 5 });
});

testEachEngine('an overdue job is set aside, and the bottleneck is that of the others', async ({ plan }) => {
  const result = await plan(sawmill(job('Old', -500, 1), job('Beam', 10, 10), job('Peg', 12, 4)));
  expect(result).toMatchObject({ lmax: 501, optimal: true, weightedLateness: 505 });
  expect(result.avoidable).toMatchObject({
    setAside: [{ job: 'Old', completion: 1, lateness: 501 }],
    lmax: 3,
    lowerBound: 3,
    bottleneck: { bound: 3, machineGroup: 'Sawing' },
  });
});

test.each([
  ['classic', 1, classic],
  ['search', 1, search],
  ['search', 2, search],
])(
  'the %s engine makes no job late for one of weight %i that is set aside, and then stops',
  async (_, weight, { plan }) => {
    const { lmax } = await classic.plan(busy);
    const overdue = { id: 'Old', due: -5000, operations: [{ ...busy.jobs[0].operations[0], duration: 1 }], weight };
    const jobs = [...busy.jobs.map((each) => ({ ...each, due: each.due + lmax + 60 })), overdue];
    // The clock stands still, so only the search itself can end this run.
    const result = await plan({ ...busy, jobs }, { iterations: undefined, timeLimit: 10 });
    expect(result).toMatchObject({ lmax: 5001, lateJobs: 1, avoidable: { lmax: 0, lowerBound: 0 } });
  },
);

testEachEngine(
  'the other jobs gain, Lmax does not lose, and progress says which is being improved',
  async ({ plan, planLatest }) => {
    const latestAlone = await planLatest(busy, { iterations: 60 });
    const stages = new Set();
    const whole = await plan(busy, { iterations: 60, onProgress: ({ improving }) => stages.add(improving) });
    expect(whole.lmax).toBeLessThanOrEqual(latestAlone.lmax);
    expect(whole.weightedLateness).toBeLessThan(latestAlone.weightedLateness);
    expect([...stages]).toEqual([undefined, 'weightedLateness']);
  },
);

testEachEngine('under iterations a sum gets the same plan with any threads', async ({ plan }) => {
  const options = { goal: 'total', iterations: 80 };
  const threaded = await plan(busy, { ...options, threads: 3 }, { startThread: pretendThreads([2]) });
  expect(threaded).toEqual(await plan(busy, options));
});

testEachEngine('an abort in the search for a sum gives the best plan so far', async ({ plan }) => {
  const stop = new AbortController();
  const onProgress = ({ improving }) => improving && stop.abort();
  const result = await plan(busy, { goal: 'count', iterations: 1e4, signal: stop.signal, onProgress });
  expect(result.stopped).toBe('interrupted');
});

test("the thesis's method takes no other goal", async () => {
  await expect(plan(busy, { method: 'thesis', goal: 'total' })).rejects.toThrow(/cares only for the latest job/);
});

test("a plan by the thesis's method is no worse for being kept by the classic engine", () =>
  checkProperty(60, randomMondays(), async (drawn) => {
    const shop = validateShop(drawn);
    const first = await plan(shop, { method: 'thesis', iterations: 1 });
    const kept = await classic.goOn(shop, first, { iterations: 1 }, 'kept');
    expect(kept.lmax).toBeLessThanOrEqual(first.lmax);
    expect(kept.totalLateness).toBeLessThanOrEqual(first.totalLateness);
    expect(kept.staffing).toEqual(first.staffing);
  }));
