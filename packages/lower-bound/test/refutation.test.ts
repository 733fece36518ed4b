import { indexShop, routeBound, routeWindows } from '@shopcrew/core-model/indexed';
import { Budget } from '@shopcrew/primitives';
import { bestLmax, checkProperty, peopleOf, randomShops } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tightenBound } from '../src/index.ts';
import { losesTooMuchTime } from '../src/refutation/lost-time.ts';
import { refute } from '../src/refutation/refute.ts';

const workers = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 3, maxLength: 3 });
const withStaffing = (options) =>
  fc.tuple(randomShops(options), workers).map(([file, drawn]) => {
    const staffing = file.machineGroups.map(({ machines }, group) => Math.min(machines.length, drawn[group]));
    return { file, staffing };
  });
const solved = ({ file, staffing }) => [indexShop(file), staffing, bestLmax(file, peopleOf(file, staffing))];

test.each([
  ['several groups', { jobs: 4, steps: 3 }],
  ['one crowded group', { groups: 1, jobs: 5, steps: 2 }],
  ['single machines', { machines: 1, jobs: 4, steps: 4 }],
])('with %s, the optimum of exhaustive search is never refuted, whatever the budget', (_, options) =>
  checkProperty(1200, withStaffing(options), fc.constantFrom(60, 300, 1500, 1e4), (drawn, effort) => {
    const [shop, staffing, optimum] = solved(drawn);
    expect(refute(shop, staffing, routeWindows(shop), optimum, new Budget(effort))).toBe(false);
    expect(losesTooMuchTime(shop, staffing, routeWindows(shop), optimum, new Budget(1e6))).toBe(false);
  }),
);

test('the bound never passes the optimum, and mostly reaches it', async () => {
  const reached = [];
  await checkProperty(400, withStaffing({ jobs: 4, steps: 3 }), (drawn) => {
    const [shop, staffing, optimum] = solved(drawn);
    const bound = tightenBound(shop, staffing, routeBound(shop), optimum + 5, new Budget(2e5));
    expect(bound).toBeLessThanOrEqual(optimum);
    if (routeBound(shop) < optimum) reached.push(bound === optimum);
  });
  expect(reached.filter(Boolean).length).toBeGreaterThan(0.8 * reached.length);
});

test('a bottleneck loses time when its first jobs queue for one machine on the way to it', () => {
  // Only one of the two jobs can be sawn first, so the second press waits until 10 and its long run ends at 110.
  const job = (press) => ({
    due: 0,
    operations: [
      { machine: 'Saw', duration: 5 },
      { machine: press, duration: 100 },
    ],
  });
  const shop = indexShop({
    machineGroups: [
      { id: 'S', machines: ['Saw'] },
      { id: 'P', machines: ['P1', 'P2'] },
    ],
    jobs: [job('P1'), job('P2')],
  });
  const refuted = (lateness) => losesTooMuchTime(shop, [1, 2], routeWindows(shop), lateness, new Budget(1e6));
  expect([refuted(109), refuted(110)]).toEqual([true, false]);
});
