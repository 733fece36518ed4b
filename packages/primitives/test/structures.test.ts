import { checkProperty } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IndexedHeap, orderBy, range } from '../src/index.ts';

test('the heap always has the least key on top', () =>
  checkProperty(200, fc.array(fc.tuple(fc.nat(15), fc.option(fc.nat(20))), { maxLength: 80, size: 'max' }), (steps) => {
    const heap = new IndexedHeap(16);
    const keys = new Map();
    for (const [item, key] of steps) {
      for (const each of [heap, keys]) void (key === null ? each.delete(item) : each.set(item, key));
      expect([heap.size, heap.topKey]).toEqual([keys.size, Math.min(...keys.values())]);
      if (heap.size > 0) expect(keys.get(heap.top)).toBe(heap.topKey);
    }
  }));

test('orderBy is a stable sort, however large the keys', () =>
  checkProperty(
    300,
    fc.array(fc.integer({ min: -9, max: 9 }), { size: 'medium' }),
    fc.constantFrom(1, 1e12, 2e13, 5e14),
    (small, scale) => {
      const keys = small.map((key) => key * scale);
      expect([...orderBy(keys)]).toEqual(range(keys.length).sort((a, b) => keys[a] - keys[b]));
    },
  ));
