import { replacing, STYLE, styledCell, textCell, workbook } from '@shopcrew/testing';
import { strToU8, unzipSync, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { readCsv } from '../src/read-csv.ts';
import { textOf } from '../src/sheet.ts';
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
  expect(rows[1]).toEqual(['00417', 'Turning', 0.3, { days: 25_570, moment: 1440, showsDate: true, showsTime: false }]);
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
  [workbook([], { edit: replacing('Target="s.xml"', 'Target="t.xml"') }), 'damaged or cut short'],
  // Stored without packing, so that only the checksum can tell that a digit has changed.
  [
    Buffer.from(
      Buffer.from(workbook([[styledCell(0, 47)]], { level: 0 }))
        .toString('latin1')
        .replace('>47<', '>49<'),
      'latin1',
    ),
    'damaged or cut short',
  ],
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

const ROOT = '<Relationships><Relationship Type="x/officeDocument" Target="xl/book2.xml"/></Relationships>';
const CHOICE =
  '<mc:AlternateContent><mc:Choice><xf numFmtId="0"/></mc:Choice><mc:Fallback><xf numFmtId="0"/></mc:Fallback></mc:AlternateContent>';

test.each([
  [
    'backslashes in its paths',
    (parts) => Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path.replaceAll('/', '\\'), xml])),
  ],
  ['a path through ./ and ../', replacing('Target="s.xml"', 'Target="./../xl/s.xml"')],
  [
    'a main part of another name',
    (parts) => ({ ...replacing('workbook.xml', 'book2.xml')(parts), '_rels/.rels': ROOT }),
  ],
  ['a style for one program beside its fallback', replacing('<cellXfs><xf numFmtId="0"/>', `<cellXfs>${CHOICE}`)],
  ['a value beside an inline text', replacing('<is><t>90', '<v>90</v><is><t>90')],
])('a workbook with %s reads the same', (_, edit) => {
  const rows = [[textCell('90'), styledCell(STYLE.date, 46_448), styledCell(STYLE.elapsed, 0.5)]];
  expect(read(workbook(rows, { edit }))).toEqual(read(workbook(rows)));
});

test.each([
  ['"WO-"0000', 17, 'WO-0017'],
  ['"WO-"00', 12_345, 'WO-12345'],
  ['000\\-000', 1234, '001-234'],
  ['00-###', 7, '00-7'],
  ['0.0" h"', 1.25, '1.25 h'],
  ['General" pcs"', 40, '40 pcs'],
  ['#,##0.00_)', 1234.5, '1234.5'],
  ['000', 1.5, '1.5'],
])('in the format %s, %d is %s', (code, value, text) => {
  expect(textOf(read(workbook([[styledCell(5, value)]], { formats: [code] }))[0].rows[1][0])).toBe(text);
});

test('a format that is a time in one language and a date in another is told by its value', () => {
  const [time, date] = read(workbook([[styledCell(5, 0.0625), styledCell(5, 46_448)]], { formats: [34] }))[0].rows[1];
  expect([time.showsTime, time.showsDate, date.showsTime, date.showsDate]).toEqual([true, false, false, true]);
});

test('formulas that are all 0 in a workbook that asks to be calculated have no results yet', () => {
  const edit = replacing('</sheets>', '</sheets><calcPr fullCalcOnLoad="1"/>');
  const cells = (results, options) =>
    read(workbook([results.map((value) => `<c><f>A1</f><v>${value}</v></c>`)], options))[0].rows[1];
  const unsaved = { error: 'a formula whose result was not saved' };
  expect([cells([0, 0], { edit }), cells([0, 5], { edit }), cells([0, 0])]).toEqual([
    [unsaved, unsaved],
    [0, 5],
    [0, 0],
  ]);
});

test('in a CSV file an inch mark opens no quote, however much follows it', () => {
  const text = `job,name\nA,3" pipe\nB, "cut, ""then"", bend"\n${`C,${'x'.repeat(140)}\n`.repeat(100_000)}`;
  const { rows } = readCsv('a.csv', text, { isHeading: (cell) => cell === 'job', mostRows: 5 });
  expect(rows.slice(1, 3)).toEqual([
    ['A', '3" pipe'],
    ['B', 'cut, "then", bend'],
  ]);
});

test('a sheet says what is hidden, and which cells are merged across', () => {
  const hide = (parts) =>
    replacing(
      '<row><c t="inlineStr"><is><t>B',
      '<row hidden="1"><c t="inlineStr"><is><t>B',
    )(replacing('name="Ops"', 'name="Ops" state="veryHidden"')(parts));
  const after = '<mergeCells><mergeCell ref="A2:C2"/></mergeCells>';
  const bytes = workbook([[textCell('A')], [textCell('B')]], { after, edit: hide });
  expect(readWorkbook({ name: 'w.xlsx', bytes })[0]).toMatchObject({
    isHidden: true,
    hiddenRows: [2],
    merges: [{ row: 1, first: 0, last: 2 }],
  });
});

test('a workbook with any one part missing or damaged reads the same, or is said to be damaged', async () => {
  const whole = await writeWorkbook([{ name: 'S', head: ['job', 'due'], rows: [['A', { moment: 30_000_000 }]] }]);
  const parts = unzipSync(whole);
  const damages = [
    () => undefined,
    () => new Uint8Array(),
    (part) => part.subarray(0, part.length >> 1),
    () => strToU8('<html><p>Not found</p></html>'),
  ];
  const refused = new Set();
  for (const path of Object.keys(parts)) {
    for (const damage of damages) {
      const entries = Object.entries({ ...parts, [path]: damage(parts[path]) }).filter(([, part]) => part);
      const outcome = await Promise.resolve(zipSync(Object.fromEntries(entries)))
        .then(read)
        .catch(({ message }) => message);
      if (typeof outcome === 'string') refused.add(path);
      expect(outcome, path).toEqual(typeof outcome === 'string' ? expect.stringContaining('damaged') : read(whole));
    }
  }
  expect([...refused]).toEqual(expect.arrayContaining(['xl/sharedStrings.xml', 'xl/styles.xml']));
});

test('a number that is none is an error in its cell', () => {
  expect(read(workbook([[styledCell(0, 'NaN')]]))[0].rows[1]).toEqual([{ error: '#NUM!' }]);
});
