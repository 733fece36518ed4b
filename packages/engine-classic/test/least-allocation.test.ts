import { withAvoidable } from '@shopcrew/planner';
import { checkProperty, randomShops } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { allocateShop } from '../src/allocation/allocate.ts';
import { allocatePlainShop } from '../src/allocation/least-allocation.ts';

test('the avoidable part is the same whether it builds on the first answer or starts afresh', async () => {
  let withParts = 0;
  await checkProperty(150, randomShops({ groups: 3, machines: 4, jobs: 16 }), (shop) => {
    const { avoidable, ...answer } = allocatePlainShop(shop);
    const afresh = withAvoidable(shop, allocateShop);
    expect(afresh).toMatchObject(answer);
    expect(avoidable?.setAside).toEqual(afresh.avoidable?.setAside);
    expect(avoidable?.preemptiveBound).toBe(afresh.avoidable?.preemptiveBound);
    withParts += Number(avoidable !== undefined);
  });
  expect(withParts).toBeGreaterThan(20);
});
