// The checker against the planted plans and the exhaustive search, which share no code with it.
import { longestRoute, routeEnds, validateShop } from '@shopcrew/core-model';
import { Random, range } from '@shopcrew/primitives';
import { bestRealLmax, plantPlan, randomRealShop, runCount, withRareRules } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { checkPlan, verifyPlan } from '../src/index.ts';

function isValid(shop) {
  try {
    return Boolean(validateShop(shop));
  } catch (error) {
    if (error.name !== 'InputError') throw error;
    return false;
  }
}

function plantedWith(options) {
  const all = range(runCount(150)).flatMap((seed) => {
    const random = new Random(seed);
    const loose = withRareRules(randomRealShop(random, { jobs: 4, steps: 3, teams: 4 }), random);
    return (isValid(loose) && plantPlan(loose, random, options)) || [];
  });
  expect(all.length).toBeGreaterThan(50);
  return all.map(({ shop, plan }) => ({ shop: validateShop(shop), plan }));
}

const rulesOf = (shop, plan) => checkPlan(shop, plan).faults.map(({ rule }) => rule);
const stepsOf = ({ jobs }) => jobs.flatMap(({ operations }) => operations);

test('a planted plan keeps its locks, no route rules it out, and it breaks a lock that is any later', () => {
  let moved = 0;
  for (const { shop, plan } of plantedWith({ locks: true })) {
    expect(verifyPlan(shop, { ...plan, lowerBound: 0 }).faults).toEqual([]);
    expect(routeEnds(shop).filter((end, job) => end > plan.jobs[job].completion)).toEqual([]);
    const lock = stepsOf(shop).find((step) => typeof step.lock?.start === 'number')?.lock;
    if (!lock) continue;
    lock.start++;
    moved++;
    expect(rulesOf(shop, plan)).toEqual(['lock']);
  }
  expect(moved).toBeGreaterThan(20);
});

test('a planted roster is sound, and is no plan of people who stay in one group', () => {
  let changing = 0;
  for (const { shop, plan } of plantedWith({ roster: 'shift' })) {
    expect(checkPlan(shop, plan).faults).toEqual([]);
    const { stations } = plan;
    if (!stations.some((a) => stations.some((b) => a.worker === b.worker && a.machineGroup !== b.machineGroup))) {
      continue;
    }
    changing++;
    expect(rulesOf(shop, { ...plan, roster: undefined })).toContain('allocation');
  }
  expect(changing).toBeGreaterThan(5);
});

test('a planted plan fits its tools, and not one fewer', () => {
  let tightened = 0;
  for (const { shop, plan } of plantedWith({ tools: true, locks: true, roster: 'shift' })) {
    expect(checkPlan(shop, plan).faults).toEqual([]);
    const tool = shop.tools.find(({ count }) => count > 1);
    if (!tool) continue;
    tool.count--;
    tightened++;
    expect([...new Set(rulesOf(shop, plan))]).toEqual(['tool']);
  }
  expect(tightened).toBeGreaterThan(10);
});

const twoMachines = (...steps) => ({
  machineGroups: [{ id: 'A', machines: ['A1', 'A2'], changeovers: [{ duration: 2 }] }],
  workerGroups: [{ id: 'P', size: 2, skills: ['A'] }],
  jobs: steps.map((step, j) => ({ id: `J${j}`, due: 0, operations: [{ group: 'A', duration: 3, ...step }] })),
});

test("the exhaustive search takes a lock's start as a release of the run, but not of the changeover", () => {
  const lock = { start: 4 };
  const steps = [{ lock }, { lock, family: 'x' }, { lock, duration: 0 }, { lock, status: 'running' }];
  expect(steps.map((step) => bestRealLmax(twoMachines(step)))).toEqual([7, 7, 4, 3]);
});

test('in the exhaustive search a tool is held from the changeover to the end', () => {
  const best = (count, ...steps) =>
    bestRealLmax({ ...twoMachines(...steps.map((step) => ({ tools: ['T'], ...step }))), tools: [{ id: 'T', count }] });
  expect([1, 2].map((count) => best(count, {}, {}))).toEqual([6, 3]);
  expect(best(1, { family: 'x', machine: 'A2', group: undefined }, { status: 'running', unattended: 3 })).toBe(8);
  expect(best(1, {}, { duration: 0 })).toBe(3);
});

test.each(['locks', 'tools'])(
  'random shops with %s are valid, and no route is longer than the exhaustive search allows',
  (key) => {
    let held = 0;
    for (const seed of range(runCount(100))) {
      const shop = validateShop(randomRealShop(new Random(seed), { jobs: 2, [key]: true }));
      const best = bestRealLmax(shop, { horizon: 30 });
      expect(longestRoute(shop).lateness).toBeLessThanOrEqual(best);
      held += Number(best > bestRealLmax(randomRealShop(new Random(seed), { jobs: 2 }), { horizon: 30 }));
    }
    expect(held).toBeGreaterThan(5);
  },
);
