import { expect, test } from 'vitest';
import { readCsv } from '../src/read-csv.ts';

test('a code fence round a table is no row of it, and the rows keep their numbers', () => {
  const { rows } = readCsv('machines.csv', '```csv\r\nMachine,Group\r\nL1,Turning\r\n```\r\n', {
    isHeading: () => false,
    mostRows: 5,
  });
  expect(rows).toEqual([[''], ['Machine', 'Group'], ['L1', 'Turning'], ['']]);
});
