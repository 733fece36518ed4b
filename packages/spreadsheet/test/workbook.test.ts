import { STYLE, styledCell, textCell, workbook } from '@shopcrew/testing';
import readXlsxFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { readCsv } from '../src/read-csv.ts';
import { writeCsv } from '../src/write/write-csv.ts';
import { writeWorkbook } from '../src/write/write-workbook.ts';
import { readWorkbook } from '../src/xlsx/read-workbook.ts';

const read = (bytes) => readWorkbook({ name: 'w.xlsx', bytes });

test('a workbook is its sheets, each cell as text, a number or a time', () => {
  const cells = [
    styledCell(STYLE.zeros, 417),
    textCell('Turning'),
    styledCell(0, 0.1 + 0.2),
    styledCell(STYLE.date, 25_570),
  ];
  const [{ name, rows }] = read(workbook([cells]));
  expect(name).toBe('Ops');
  expect(rows[1]).toEqual(['00417', 'Turning', 0.3, { days: 25_570, moment: 1440, showsTime: false }]);
});

test('the separator of a CSV file is the one that gives known headings, though commas are more', () => {
  const hints = { isHeading: (cell) => cell === 'job', mostRows: 5 };
  expect(readCsv('a.csv', 'job;hours, as planned, in all\nA;1,5', hints).rows[1]).toEqual(['A', '1,5']);
});

const compound = (stream) => Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(stream, 'utf16le')]);
function claimingSize(bytes, size) {
  const buffer = Buffer.from(bytes);
  buffer.writeUInt32LE(size, buffer.lastIndexOf('PK\x01\x02') + 24);
  return buffer;
}

test.each([
  [workbook([]).subarray(0, 300), 'damaged or cut short'],
  [compound('Workbook'), 'old .xls workbook'],
  [compound('EncryptedPackage'), 'protected by a password'],
  [claimingSize(workbook([], { level: 0 }), 2 ** 31), 'more than 256 MB'],
  // No packed part this small can hold so much.
  [claimingSize(workbook([]), 2 ** 31), 'damaged or cut short'],
  [workbook(Array.from({ length: 2000 }, (_, i) => [`<c r="XFD${i + 2}"><v>1</v></c>`])), 'more than 20,000,000 cells'],
])('a bad workbook has its own message (%#)', (bytes, message) => {
  expect(() => read(bytes)).toThrow(message);
});

test('a name that looks like a formula stays text in a workbook and in a CSV file', async () => {
  const sheet = { name: 'S', head: ['a', 'b', 'c', 'd'], rows: [['=1+1', '-x', -5, { moment: 30_000_000 }]] };
  const [{ data }] = await readXlsxFile(Buffer.from(await writeWorkbook([sheet])));
  expect(data[1].slice(0, 3)).toEqual(['=1+1', '-x', -5]);
  expect(Math.round(data[1][3].getTime() / 60_000)).toBe(30_000_000);
  expect(writeCsv(sheet)).toBe(`\uFEFFa,b,c,d\r\n"'=1+1","'-x",-5,2027-01-15 08:00\r\n`);
});
