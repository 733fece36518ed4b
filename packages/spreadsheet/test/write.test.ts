import { crc32, inflateRawSync } from 'node:zlib';
import { checkProperty } from '@shopcrew/testing';
import fc from 'fast-check';
import Papa from 'papaparse';
import readXlsxFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { MOST_ROWS } from '../src/write/output-sheet.ts';
import { writeCsv } from '../src/write/write-csv.ts';
import { writeWorkbook } from '../src/write/write-workbook.ts';
import { readWorkbook } from '../src/xlsx/read-workbook.ts';

const HEAD = ['a', 'b', 'c'];
const SIGNS = [...'aZ7 _&<>",;=-@\n\téß漢😀'];
const text = fc.array(fc.constantFrom(...SIGNS), { minLength: 1, maxLength: 70 }).map((signs) => signs.join(''));
const cell = fc.oneof(
  text,
  fc.integer(),
  fc.maxSafeInteger(),
  fc.integer().map((hundredths) => hundredths / 100),
  fc.integer({ min: 0, max: 60_000_000 }).map((moment) => ({ moment })),
  fc.integer({ min: -9999, max: 9999 }).map((minutes) => ({ minutes })),
  fc.constant(null),
);
const rows = fc.array(fc.tuple(text, cell, cell), { minLength: 1, maxLength: 12 });

/** By a reader that shares no code with the writer. */
async function readBack(sheet) {
  const [{ data }] = await readXlsxFile(Buffer.from(await writeWorkbook([sheet])), { trim: false });
  const plain = (value) => (value instanceof Date ? { moment: Math.round(value.getTime() / 60_000) } : value);
  return data.map((row) => row.map(plain));
}

test('another reader finds every cell of a workbook as it was given', () =>
  checkProperty(25, rows, fc.constantFrom(undefined, 'pages'), async (given, sections) => {
    const inHours = given.map((row) => row.map((each) => (each?.minutes === undefined ? each : each.minutes / 60)));
    expect(await readBack({ name: 'S', head: HEAD, rows: given, sections })).toEqual([HEAD, ...inHours]);
  }));

test('another reader finds every text of a CSV file, with an apostrophe before what looks like a formula', () =>
  checkProperty(100, fc.array(fc.tuple(text, text, text), { minLength: 1 }), (given) => {
    const { data } = Papa.parse(writeCsv({ name: 'S', head: HEAD, rows: given }), { delimiter: ',', newline: '\r\n' });
    const guarded = given.map((row) => row.map((each) => (/^\t|^\s*[=@-]/.test(each) ? `'${each}` : each)));
    expect(data).toEqual([HEAD, ...guarded, ['']]);
  }));

test('a text that looks like an escape stays as it is, and signs that XML cannot hold are left out', async () => {
  const bytes = await writeWorkbook([{ name: 'S', head: HEAD, rows: [['_x000D_', 'a\u0000b\ud800', 'c\rd']] }]);
  expect(readWorkbook({ name: 'w.xlsx', bytes })[0].rows[1]).toEqual(['_x000D_', 'ab', 'c\rd']);
});

test('a long table is made as it is read, and is whole though it takes several chunks', async () => {
  const length = 6000;
  function* made() {
    for (let i = 0; i < length; i++) yield [null, i];
  }
  const bytes = await writeWorkbook([{ name: 'S', head: ['a', 'b'], rows: { length, [Symbol.iterator]: made } }]);
  const [{ data }] = await readXlsxFile(Buffer.from(bytes));
  expect(data).toHaveLength(1 + length);
  expect(data.slice(1).every(([a, b], i) => a === null && b === i)).toBe(true);
});

test('a table longer than Excel allows is refused', async () => {
  const tooLong = { name: 'S', head: HEAD, rows: { length: MOST_ROWS + 1, [Symbol.iterator]: () => [].values() } };
  await expect(writeWorkbook([tooLong])).rejects.toThrow('1,048,576 rows');
});

test('each part of the zip file has its true length and checksum', async () => {
  const head = Array.from({ length: 1500 }, (_, i) => `column ${i}`);
  const file = Buffer.from(await writeWorkbook([{ name: 'S', head, rows: [[1]] }]));
  let parts = 0;
  for (let at = 0; file.readUInt32LE(at) === 0x04034b50; parts++) {
    const from = at + 30 + file.readUInt16LE(at + 26);
    // The checksum and the lengths follow the part.
    const to = file.indexOf('PK\x07\x08', from);
    const content = inflateRawSync(file.subarray(from, to));
    expect([crc32(content), to - from, content.length]).toEqual(
      [4, 8, 12].map((offset) => file.readUInt32LE(to + offset)),
    );
    at = to + 16;
  }
  expect(parts).toBe(7);
});
