import { checkProperty, feasibleStaffings, randomShops } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { prepareShop } from '../src/allocation/prepared-shop.ts';
import { Rivals } from '../src/allocation/rivals.ts';

test('a proof for the one staffing that might reach the bound holds until another comes into reach', () => {
  // With two people at A, Lmax is at least 14, by B. With two at B it is at least 20, by A.
  const work = (group, duration) =>
    [1, 2].map((n) => ({ id: `${group}${n}`, due: 0, operations: [{ group, duration }] }));
  const shop = {
    machineGroups: ['A', 'B'].map((id) => ({ id, machines: [`${id}-1`, `${id}-2`] })),
    workerGroups: [{ id: 'All', size: 3, skills: ['A', 'B'] }],
    jobs: [...work('A', 10), ...work('B', 7)],
  };
  const narrowed = new Rivals(prepareShop(shop)).narrowedTo(14);
  expect(narrowed.staffings()).toEqual([[2, 1]]);
  narrowed.prove([2, 1], 17);
  expect(narrowed.staffings()).toEqual([]);
  expect(narrowed.boundBeyond(100)).toBe(17);
  narrowed.prove([2, 1], 50);
  expect(narrowed.boundBeyond(100)).toBe(20);
});

test('where no staffing can reach a target, the bound beyond it is at most that of the best staffing', async () => {
  let tried = 0;
  await checkProperty(100, randomShops({ jobs: 8 }), (shop) => {
    const prepared = prepareShop(shop);
    const boundOf = (staffing) =>
      Math.max(...prepared.bounds.map((bound, g) => bound?.exact(staffing[g]) ?? -Infinity));
    const least = Math.min(...feasibleStaffings(shop).map(boundOf));
    if (!Number.isFinite(least)) return;
    const narrowed = new Rivals(prepared).narrowedTo(least - 1 - (tried % 9));
    expect(narrowed.staffings()).toEqual([]);
    expect(narrowed.boundBeyond(least + 20)).toBeLessThanOrEqual(least);
    tried++;
  });
  expect(tried).toBeGreaterThan(50);
});
