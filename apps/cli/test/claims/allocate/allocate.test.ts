// The summary of `allocate`, read back.
import { allocateShop } from '@shopcrew/planner';
import { checkProperty } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { allocationSummary } from '../../../src/display/allocation-summary.ts';
import { boundOf } from '../facts.ts';
import { claimReader } from '../reader.ts';
import { forRealShops } from '../real-shops.ts';
import { shops } from '../set-aside.ts';
import { wallClock } from '../wall-clock.ts';
import { ALLOCATION } from './checks.ts';
import { REAL_ALLOCATION, SELDOM } from './real-checks.ts';
import { SENTENCES } from './sentences.ts';

function readAllocation(reader, facts) {
  const result = allocateShop(facts.shop);
  const sentences = allocationSummary(facts.shop, result).filter((text) => !text.startsWith('Machine group'));
  reader.read(sentences, { ...facts, result });
}

test('every sentence about the allocation is true', async () => {
  const reader = claimReader(SENTENCES, ALLOCATION);
  await checkProperty({ quick: 100, slow: 300 }, shops, (shop) => {
    if (boundOf(shop) < Infinity) readAllocation(reader, { shop, given: shop });
  });
  expect(reader.missing()).toEqual([]);
});

test('every sentence about the allocation of a real shop is true', async () => {
  const reader = claimReader(SENTENCES, { ...REAL_ALLOCATION, ...SELDOM });
  await forRealShops({ quick: 20, slow: 400 }, (shop) => {
    try {
      readAllocation(reader, { shop, clock: wallClock(shop) });
    } catch (error) {
      if (error.code !== 'unstaffable') throw error;
    }
  });
  expect(reader.missing().filter((claim) => claim in REAL_ALLOCATION)).toEqual([]);
});
