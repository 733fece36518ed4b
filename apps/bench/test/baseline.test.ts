import { indexShop } from '@shopcrew/core-model/indexed';
import { groupBounds } from '@shopcrew/lower-bound';
import { range } from '@shopcrew/primitives';
import { generateShop } from '@shopcrew/shop-generator';
import { expect, test } from 'vitest';
import { thesisBounds } from '../src/baseline/thesis-bound.ts';

test.each([1, 2, 3])("the thesis's way and ours give the same bounds (seed %i)", (seed) => {
  const shop = indexShop(generateShop({ seed, jobs: 30, groups: 4, machinesPerGroup: 5, dueRange: 200 * seed }));
  const table = (bounds) => bounds.map((bound) => range(5).map((w) => bound.exact(w + 1)));
  expect(table(thesisBounds(shop))).toEqual(table(groupBounds(shop)));
});
