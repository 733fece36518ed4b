// The summary of `allocate`, read back on plain shops.
import { allocateShop, withAvoidable } from '@shopcrew/allocation';
import { checkProperty } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { allocationSummary } from '../../../src/display/allocation-summary.ts';
import { boundOf } from '../facts.ts';
import { claimReader } from '../reader.ts';
import { shops } from '../set-aside.ts';
import { ALLOCATION } from './checks.ts';
import { SENTENCES } from './sentences.ts';

test('every sentence about the allocation is true', async () => {
  const reader = claimReader(SENTENCES, ALLOCATION);
  await checkProperty(300, shops, (shop) => {
    if (boundOf(shop) === Infinity) return;
    const result = withAvoidable(shop, allocateShop);
    const sentences = allocationSummary(shop, result).filter((text) => !text.startsWith('Machine group'));
    reader.read(sentences, { shop, given: shop, result });
  });
  expect([...reader.unseen]).toEqual([]);
});

