import { skillMetrics } from '@shopcrew/core-model/indexed';
import { Random, range } from '@shopcrew/primitives';
import { expect, test } from 'vitest';
import { chain, irregular, skillStructure } from '../src/index.ts';
import { clearOnePerRow, withoutDiagonal } from '../src/skill-structures.ts';

const drawn = (rows) =>
  rows.map((row) =>
    range(rows.length)
      .map((group) => Number(row.includes(group)))
      .join(''),
  );
const cover = (rows) => range(rows.length).map((group) => rows.filter((row) => row.includes(group)).length);

test('the procedure of Appendix A gives Tables 12, 13 and 14', () => {
  const table12 = withoutDiagonal(5);
  const table13 = clearOnePerRow(table12, [2, 4, 1, 3, 2]);
  expect(drawn(table12)).toEqual(['01111', '10111', '11011', '11101', '11110']);
  expect(drawn(table13)).toEqual(['01011', '10110', '01011', '11001', '10110']);
  // The last row's second 1 is the last in its column, so its first goes.
  for (const last of [1, 2]) {
    expect(drawn(clearOnePerRow(table13, [3, 2, 1, 3, last]))).toEqual(['01010', '10010', '00011', '11000', '00110']);
  }
});

test('a chain wraps round, and is balanced', () => {
  expect(drawn(chain(4, 3))).toEqual(['1110', '0111', '1011', '1101']);
  const metrics = skillMetrics({ groupCount: 10, size: new Array(10).fill(1), skills: chain(10, 3) });
  expect(metrics).toEqual({ flexibility: 0.3, stationBalance: 0, stationWorkerBalance: 0 });
});

test('each irregular matrix of Appendix B is the one before with a skill fewer in each row', () => {
  const [four, three, two] = [4, 3, 2].map((k) => skillStructure(`irregular-${k}`, 10, 1));
  for (const [more, fewer] of [
    [four, three],
    [three, two],
  ]) {
    expect(fewer.map((row, i) => more[i].filter((group) => !row.includes(group)).length)).toEqual(
      new Array(10).fill(1),
    );
  }
  // As §4.3 says of machine groups 2 and 3.
  expect([cover(two).slice(1, 3), cover(three).slice(1, 3)]).toEqual([
    [1, 1],
    [1, 2],
  ]);
});

test('a random irregular matrix has k skills a row and no empty column', () => {
  for (const size of [2, 3, 5, 10, 40]) {
    for (const k of range(Math.min(size, 5)).map((i) => i + 1)) {
      const rows = irregular(size, k, new Random(size * k));
      expect(rows.every((row) => row.length === k) && cover(rows).every((teams) => teams > 0)).toBe(true);
    }
  }
});
