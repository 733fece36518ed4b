import { readWorkbook } from '@shopcrew/spreadsheet/xlsx';
import { expect, test } from 'vitest';
import { readTables } from '../src/index.ts';
import { templateWorkbook } from '@shopcrew/shop-tables/write';

test('each thing that the Help sheet offers can be typed into the template', async () => {
  const sheets = readWorkbook({ name: 'shop.xlsx', bytes: await templateWorkbook() });
  const type = (name, row, cells) => {
    const { rows } = sheets.find((sheet) => sheet.name === name);
    rows[row] ??= [];
    for (const [heading, cell] of Object.entries(cells)) rows[row][rows[0].indexOf(heading)] = cell;
  };
  type('Operations', 2, { 'Unattended (min)': 20, 'Wait (min)': 90, Family: 'steel' });
  type('Operations', 3, { Group: '', Outside: 'yes' });
  type('Operations', 4, { Family: 'brass', Weight: 3, 'Depends on': 'WO-1001; WO-1003' });
  type('Operations', 5, { Machine: 'Mill 1; Lathe 2' });
  type('Machines', 3, { 'Set up for': 'brass' });
  type('Calendar', 1, { Shift: 'Early' });
  type('Calendar', 2, { Shift: 'Late' });
  for (const row of [2, 3, 4]) type('Skills', row, { Shift: 'all' });
  type('Skills', 1, { Shift: 'Early', Milling: '80%' });
  type('Away', 1, { Worker: 'Chen', From: '2090-03-06' });
  type('Away', 2, { Machine: 'Mill 1', From: '2090-03-06', To: '2090-03-07' });
  type('Away', 3, { From: '2090-03-09' });
  type('Changeovers', 1, { Group: 'Milling', 'Time (min)': 15 });
  type('Settings', 2, { Value: 'yes' });
  type('Settings', 3, { Value: 'count' });

  const { shop, warnings, goal } = readTables(sheets, 'shop.xlsx', {});
  const [first, second] = shop.jobs;
  expect([warnings, goal]).toEqual([[], 'count']);
  expect(shop.calendar).toMatchObject({ lightsOut: true, closed: expect.arrayContaining(['2090-03-09']) });
  expect(first.operations.slice(1)).toMatchObject([{ unattended: 20, wait: 90, family: 'steel' }, { outside: true }]);
  expect(second).toMatchObject({ weight: 3, after: ['WO-1001', 'WO-1003'] });
  expect(second.operations[1].options).toEqual([{ machine: 'Mill 1' }, { machine: 'Lathe 2' }]);
  expect(shop.machineGroups[1].changeovers).toEqual([{ duration: 15 }]);
  expect(shop.machines).toEqual([
    { id: 'Mill 1', family: 'brass', away: [{ from: '2090-03-06T00:00', to: '2090-03-08T00:00' }] },
  ]);
  expect(shop.workerGroups[0]).toMatchObject({ shift: 'Early', speeds: { Milling: 80 } });
  expect(shop.workerGroups[2].away).toEqual([{ from: '2090-03-06T00:00', to: '2090-03-07T00:00' }]);
});
