import { routeEnds } from '@shopcrew/core-model';
import { lateAtSoonest, withSetAside } from '@shopcrew/engine-core';
import { checkProperty, randomShops } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { allocateClassic, leastAllocation } from '../src/allocation/least-allocation.ts';
import { prepareShop } from '../src/allocation/prepared-shop.ts';

const leastOf = (shop) => leastAllocation(prepareShop(shop));

test('the avoidable part is the same whether it builds on the first answer or starts afresh', async () => {
  let withParts = 0;
  await checkProperty(150, randomShops({ groups: 3, machines: 4, jobs: 16 }), (shop) => {
    const { avoidable, ...answer } = allocateClassic(shop);
    const afresh = withSetAside(shop, leastOf(shop), lateAtSoonest(shop, routeEnds(shop)), leastOf);
    expect(afresh).toMatchObject(answer);
    expect(avoidable?.setAside).toEqual(afresh.avoidable?.setAside);
    expect(avoidable?.preemptiveBound).toBe(afresh.avoidable?.preemptiveBound);
    withParts += Number(avoidable !== undefined);
  });
  expect(withParts).toBeGreaterThan(20);
});
