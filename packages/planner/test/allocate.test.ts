import { FEASIBILITY_METHODS } from '@shopcrew/engine-core';
import { checkProperty, feasibleStaffings, fixture, randomShops, smallShop } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { allocateShop } from '../src/questions/allocate.ts';
import { shopBounds } from '../src/questions/bounds.ts';
import { fillStaffing } from '../src/questions/feasible.ts';

test.each(Object.keys(FEASIBILITY_METHODS))(
  'with %s, the bound is the least over an enumeration of all allocations',
  (feasibility) =>
    checkProperty(300, randomShops({ groups: 4, machines: 4, jobs: 16, teams: 5, staffable: false }), (shop) => {
      const table = Object.values(shopBounds(shop).bounds);
      const bounds = feasibleStaffings(shop).map((staffing) =>
        Math.max(...table.map((row, group) => row?.[staffing[group] - 1] ?? -Infinity)),
      );
      if (bounds.length === 0) expect(() => allocateShop(shop, { feasibility })).toThrow('cannot be staffed');
      else expect(allocateShop(shop, { feasibility }).preemptiveBound ?? -Infinity).toBe(Math.min(...bounds));
    }),
);

test.each([
  ['tiny-1', 65],
  ['tiny-2', 39],
  ['tiny-3', 25],
  ['tiny-4', 61],
  ['jobs-12', 196],
])('%s has the bound %i', (name, bound) => {
  expect(allocateShop(fixture(name)).preemptiveBound).toBe(bound);
});

test('a group with work that nobody is trained for is the shortage', () => {
  const shortage = { machineGroups: ['G3'], needed: 1, available: 0, workerGroups: [] };
  expect(() => allocateShop(fixture('unstaffable'))).toThrow(
    expect.objectContaining({ code: 'unstaffable', shortage }),
  );
});

test('people who fit nowhere are unassigned', () => {
  const shop = smallShop();
  shop.workerGroups[0].size = 5;
  expect(allocateShop(shop).unassigned).toEqual([{ workerGroup: 'Turners', workers: 3 }]);
});

test.each([
  [[1], 'has 1 number, but the shop has 2 machine groups'],
  [{ Turnin: 1 }, 'Did you mean "Turning"?'],
  [[3, 1], '3 people are too many for "Turning"'],
  [[-1, 1], '-1 for "Turning" is no number of people'],
])('the staffing %j is refused', (staffing, message) => {
  expect(() => fillStaffing(smallShop(), staffing)).toThrow(message);
});

test('a group that cannot be staffed names the trained people who are absent or pinned', () => {
  const shop = smallShop();
  shop.workerGroups[1].absent = true;
  Object.assign(shop.workerGroups[0], { size: 3, absent: 1, skills: ['Turning', 'Milling'], pinnedTo: 'Turning' });
  expect(() => allocateShop(shop)).toThrow(
    'Milling needs 1 person, but nobody can work there. Of those trained, 1 of Turners is absent, 2 of Turners are pinned to Turning and Ana is absent.',
  );
});
