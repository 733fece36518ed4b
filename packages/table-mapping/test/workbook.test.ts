import { readWorkbook } from '@shopcrew/spreadsheet/xlsx';
import { STYLE, styledCell, textCell, workbook } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { readCsvTable, readTables } from '../src/index.ts';
import { templateWorkbook } from '@shopcrew/shop-tables/write';
import { people, routes, TABLES, warned } from './support.ts';

async function read(bytes) {
  const others = [readCsvTable('machines.csv', TABLES.machines), readCsvTable('skills.csv', TABLES.skills)];
  return readTables([...readWorkbook({ name: 'w.xlsx', bytes }), ...others], 'tables', { start: '2027-03-01T00:00' });
}

test.each([
  [false, 46448],
  [true, 44986],
])('dates, times and durations are right in each date system (1904: %s)', async (date1904, march2) => {
  const row = (job, due) => [
    styledCell(STYLE.zeros, job),
    textCell('Turning'),
    styledCell(STYLE.elapsed, 25.5 / 24),
    due,
  ];
  const { shop } = await read(
    workbook(
      [
        row(1, styledCell(STYLE.date, march2)),
        row(2, styledCell(STYLE.dateTime, march2)),
        row(3, styledCell(STYLE.dateTime, march2 + 0.66666666666)),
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
    [textCell('A'), textCell('Milling'), styledCell(0, 5)],
    [textCell('B'), '<c/>', styledCell(0, 6)],
  ];
  const { shop } = await read(workbook(rows, { after: '<mergeCells><mergeCell ref="B2:B3"/></mergeCells>' }));
  expect(shop.jobs[1].operations).toEqual([{ group: 'Milling', duration: 6 }]);
});

test.each([
  [
    workbook([[textCell('A'), textCell('Turning'), '<c t="e"><v>#DIV/0!</v></c>']]),
    'w.xlsx, sheet Ops, row 2, column C (duration): The cell holds the error #DIV/0!',
  ],
  [workbook([[textCell('A'), textCell('Turning'), '<c><f>1+1</f><v/></c>']]), 'a formula whose result was not saved'],
  [workbook([[textCell('A'), textCell('Turning'), styledCell(STYLE.date, 46448)]]), 'is no duration'],
])('a bad cell has its own message (%#)', async (bytes, message) => {
  await expect(read(bytes)).rejects.toThrow(message);
});

test('words in a format belong to a name, give a time its unit, and leave any other number as it is', async () => {
  const formats = ['"WO-"0000', '"RW-"0000', '0.0" h"', '0" each"'];
  const rows = [
    [styledCell(5, 17), textCell('Turning'), styledCell(7, 1.25), styledCell(7, 8)],
    [styledCell(6, 17), textCell('Turning'), styledCell(8, 40), styledCell(0, 100)],
  ];
  const { shop } = await read(workbook(rows, { formats }));
  expect(shop.jobs.map(({ id, due, operations }) => [id, due, operations[0].duration])).toEqual([
    ['WO-0017', 480, 75],
    ['RW-0017', 100, 40],
  ]);
});

test('a date needs no format if its cell says that it is one, and 1900-01-01 is no date at all', async () => {
  const row = (job, release) => [
    textCell(job),
    textCell('Turning'),
    styledCell(0, 5),
    '<c t="d"><v>2027-03-02T16:00:00</v></c>',
    release,
  ];
  const rows = [
    row('A', styledCell(STYLE.date, 1)),
    row('B', styledCell(STYLE.dateTime, 1)),
    row('C', styledCell(STYLE.date, 46_448)),
  ];
  const { shop } = await read(workbook(rows));
  expect(shop.jobs.map(({ due, release = 0 }) => [due, release])).toEqual([
    [2400, 0],
    [2400, 0],
    [2400, 1440],
  ]);
});

const sheetOf = (name, more = {}) => ({ ...readCsvTable(`${name}.csv`, TABLES[name]), ...more });
const readSheets = (sheets, options = {}) => readTables(sheets, 'tables', { start: '2027-03-01T00:00', ...options });

test('a hidden row is planned under a warning, and can be left out', () => {
  const operations = {
    ...readCsvTable('operations.csv', 'job,group,duration\nA,Turning,1\nB,Turning,2'),
    hiddenRows: [2],
  };
  const sheets = [operations, sheetOf('machines'), sheetOf('skills')];
  expect(warned(readSheets(sheets))).toContain('row 3: The sheet has 1 row hidden');
  expect(routes(readSheets(sheets, { answers: { 'operations/rule:hiddenRows': 'ignore' } }))).toBe('A: Turning 1');
});

test('a sheet that can be seen wins over a hidden one, whatever their names', () => {
  const shown = readCsvTable('Week 10.csv', 'job,group,duration\nNew,Turning,1');
  const reading = readSheets([
    sheetOf('operations', { isHidden: true }),
    shown,
    sheetOf('machines'),
    sheetOf('skills'),
  ]);
  expect([routes(reading), warned(reading)]).toEqual(['New: Turning 1', expect.stringContaining('This hidden sheet')]);
});

test('a mark that is merged across two groups is for both', () => {
  const skills = sheetOf('skills', { merges: [{ row: 2, first: 1, last: 2 }] });
  expect(people(readSheets([sheetOf('operations'), sheetOf('machines'), skills]))).toBe(
    'Ana: Turning,Milling; Ben: Turning,Milling',
  );
});

test('a date typed into the template is due at the end of its day, though its cell shows 00:00', async () => {
  const sheets = readWorkbook({ name: 'shop.xlsx', bytes: await templateWorkbook() });
  const rows = sheets.find(({ name }) => name === 'Operations').rows.filter(([job]) => job === 'WO-1002');
  const dueOf = (showsTime) => {
    for (const row of rows) row[5] = { days: 46_448, moment: 20_879 * 1440, showsDate: true, showsTime };
    return readSheets(sheets).shop.jobs[1].due;
  };
  expect([dueOf(true), dueOf(false)]).toEqual([960, 960]);
});
