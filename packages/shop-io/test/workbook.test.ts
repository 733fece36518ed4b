import { strToU8, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { loadWriters, parseShop } from '../src/index.ts';
import { file, TABLES } from './support.ts';

const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const styled = (style, value) => `<c s="${style}"><v>${value}</v></c>`;
const [DATE, DATE_TIME, ELAPSED, ZEROS] = [1, 2, 3, 4];

/** A workbook with one sheet of operations, written as a spreadsheet program would. */
function workbook(rows, { date1904 = false, after = '', level = 6 } = {}) {
  const all = [['job', 'group', 'duration', 'due'].map(text), ...rows];
  const parts = {
    'xl/workbook.xml': `<workbook><workbookPr date1904="${+date1904}"/><sheets><sheet name="Ops" r:id="a"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="a" Type="x/worksheet" Target="s.xml"/><Relationship Id="b" Type="x/styles" Target="/xl/styles.xml"/></Relationships>',
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts><cellXfs>${[0, 14, 22, 46, 164].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
    'xl/s.xml': `<worksheet><sheetData>${all.map((cells) => `<row>${cells.join('')}</row>`).join('')}</sheetData>${after}</worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), { level });
}
const read = (bytes) =>
  parseShop([file('w.xlsx', bytes), file('machines.csv', TABLES.machines), file('skills.csv', TABLES.skills)], {
    start: '2027-03-01T00:00',
  });

test.each([
  [false, 46448],
  [true, 44986],
])('dates, times and durations are right in each date system (1904: %s)', async (date1904, march2) => {
  const row = (job, due) => [styled(ZEROS, job), text('Turning'), styled(ELAPSED, 25.5 / 24), due];
  const { shop } = await read(
    workbook(
      [
        row(1, styled(DATE, march2)),
        row(2, styled(DATE_TIME, march2)),
        row(3, styled(DATE_TIME, march2 + 0.66666666666)),
      ],
      { date1904 },
    ),
  );
  expect(shop.jobs.map(({ id, due, operations }) => [id, due, operations[0].duration])).toEqual([
    ['00001', 2880, 1530],
    ['00002', 1440, 1530],
    ['00003', 2400, 1530],
  ]);
});

test('a merged cell counts in each of its rows', async () => {
  const rows = [
    [text('A'), text('Milling'), styled(0, 5)],
    [text('B'), '<c/>', styled(0, 6)],
  ];
  const { shop } = await read(workbook(rows, { after: '<mergeCells><mergeCell ref="B2:B3"/></mergeCells>' }));
  expect(shop.jobs[1].operations).toEqual([{ group: 'Milling', duration: 6 }]);
});

const compound = (stream) => Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(stream, 'utf16le')]);
function claimingSize(bytes, size) {
  const buffer = Buffer.from(bytes);
  buffer.writeUInt32LE(size, buffer.lastIndexOf('PK\x01\x02') + 24);
  return buffer;
}

test.each([
  [
    workbook([[text('A'), text('Turning'), '<c t="e"><v>#DIV/0!</v></c>']]),
    'w.xlsx, sheet Ops, row 2, column C (duration): The cell holds the error #DIV/0!',
  ],
  [workbook([[text('A'), text('Turning'), '<c><f>1+1</f><v/></c>']]), 'a formula whose result was not saved'],
  [workbook([[text('A'), text('Turning'), styled(DATE, 46448)]]), 'is no duration'],
  [workbook([]).subarray(0, 300), 'damaged or cut short'],
  [compound('Workbook'), 'old .xls workbook'],
  [compound('EncryptedPackage'), 'protected by a password'],
  [claimingSize(workbook([], { level: 0 }), 2 ** 31), 'more than 256 MB'],
  // No packed part this small can hold so much.
  [claimingSize(workbook([]), 2 ** 31), 'damaged or cut short'],
  [workbook(Array.from({ length: 2000 }, (_, i) => [`<c r="XFD${i + 2}"><v>1</v></c>`])), 'more than 20,000,000 cells'],
])('a bad workbook has its own message (%#)', async (bytes, message) => {
  await expect(read(bytes)).rejects.toThrow(message);
});

test('a name that looks like a formula stays text in a workbook and in a CSV file', async () => {
  const { writeCsv, writeWorkbook } = await loadWriters();
  const sheet = { name: 'S', head: ['a', 'b', 'c', 'd'], rows: [['=1+1', '-x', -5, { moment: 30_000_000 }]] };
  const [{ data }] = await readXlsxFile(Buffer.from(await writeWorkbook([sheet])));
  expect(data[1].slice(0, 3)).toEqual(['=1+1', '-x', -5]);
  expect(Math.round(data[1][3].getTime() / 60_000)).toBe(30_000_000);
  expect(writeCsv(sheet)).toBe(`\uFEFFa,b,c,d\r\n"'=1+1","'-x",-5,2027-01-15 08:00\r\n`);
});
