import { EXAMPLE_1, feasibilitySuite } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { psp } from '../src/index.ts';

feasibilitySuite(psp);

const TABLE_5 = [
  [1, 2, 2],
  [3, 2],
  [3, 2],
  [3, 2],
  [1, 2, 2],
];

test('from Table 5, the requests [1,3], [4,3] and [4,5] give Tables 7, 8 and 9', () => {
  const allocator = psp(EXAMPLE_1, TABLE_5);
  const after = (source, objective) => allocator.move(source - 1, objective - 1) && allocator.matrix();
  expect(after(1, 3)).toEqual([
    [0, 3, 2],
    [2, 3],
    [4, 1],
    [3, 2],
    [1, 2, 2],
  ]);
  expect(after(4, 3)).toEqual([
    [0, 3, 2],
    [2, 3],
    [5, 0],
    [3, 2],
    [1, 2, 2],
  ]);
  expect(after(4, 5)).toEqual([
    [0, 2, 3],
    [3, 2],
    [5, 0],
    [3, 2],
    [1, 2, 2],
  ]);
  expect(allocator.iterations).toBe(3);
});
