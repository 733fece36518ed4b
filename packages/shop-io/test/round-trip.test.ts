import { validateShop } from '@shopcrew/core-model';
import { formatMoment } from '@shopcrew/core-model/time';
import { fingerprint } from '@shopcrew/shop-tables/write';
import { checkProperty, randomCalendars, randomMondays, smallShop } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadWriters, parseShop } from '../src/index.ts';
import { file } from './support.ts';

const { shopSheets, shopWorkbook, templateWorkbook } = await loadWriters();
const NAMES = { J0: '00417', J1: '=1+1', J2: 'Total', W0: 'Šárka "S", Novák', G0: 'Fräsen; grob', W1: '@home' };
const shops = fc
  .tuple(randomMondays({ duration: 3000 }), fc.option(randomCalendars(), { nil: undefined }))
  .map(([shop, calendar]) => {
    const renamed = JSON.stringify({ ...shop, calendar, unit: 'minute' }).replace(/"(J[012]|W[01]|G0)"/g, (_, id) =>
      JSON.stringify(NAMES[id]),
    );
    return validateShop(JSON.parse(renamed));
  });

const styles = fc.record({
  separator: fc.constantFrom(',', ';', '\t'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  encode: fc.constantFrom(
    (text) => text,
    (text) => `\uFEFF${text}`,
    (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    (text) => Buffer.from(text.replaceAll('Š', '\x8a'), 'latin1'),
  ),
  date: fc.constantFrom('$1-$2-$3T$4:00', '$3.$2.$1 $4', '$3/$2/$1 $4', '$1/$2/$3 $4'),
  duration: fc.constantFrom(
    (minutes) => minutes,
    (minutes) => `${Math.floor(minutes / 60)}h ${minutes % 60}m`,
    (minutes) => `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`,
    (minutes) => minutes.toLocaleString('de', { minimumFractionDigits: 1 }),
    (minutes) => minutes.toLocaleString('en', { minimumFractionDigits: 2 }),
  ),
  untidy: fc.boolean(),
  ownNames: fc.boolean(),
});

function asCsv({ name, head, rows }, { separator, lineEnd, encode, date, duration, untidy, ownNames }, index) {
  const text = (cell, column) =>
    cell?.moment === undefined
      ? String(head[column].startsWith('Duration') ? duration(cell) : (cell ?? ''))
      : formatMoment(cell.moment).replace(/(.*)-(.*)-(.*)T(.*)/, date);
  const line = (cells) =>
    cells.map((cell) => `"${(untidy ? ` ${cell} ` : cell).replaceAll('"', '""')}"`).join(separator);
  const body = rows.map((row) => line(row.map(text)));
  const lines = untidy
    ? ['Week 10', '', line(head.map((title) => title.toUpperCase())), ...body.flatMap((each) => [each, separator])]
    : [line(head), ...body];
  if (untidy && name === 'Operations') lines.push(line(['Total', '', '', '', '999']));
  return file(ownNames ? `${name}.csv` : `export ${index}.txt`, encode(lines.join(lineEnd)));
}

test('a shop written as CSV files, in any style, reads back the same', () =>
  checkProperty({ quick: 125, slow: 250 }, shops, styles, async (shop, style) => {
    const read = await parseShop(
      shopSheets(shop)
        .map((sheet, i) => asCsv(sheet, style, i))
        .reverse(),
      { dateOrder: 'dmy' },
    );
    expect(fingerprint(read.shop)).toEqual(fingerprint(shop));
  }));

test('a shop written as a workbook reads back the same, calendar and all', () =>
  checkProperty(40, shops, async (shop) => {
    const read = (await parseShop([file('shop.xlsx', await shopWorkbook(shop))])).shop;
    expect(fingerprint(read)).toEqual(fingerprint(shop));
    expect(read.calendar && { closed: [], ...read.calendar }).toEqual(shop.calendar);
  }));

test('a shop file without a unit comes back from a workbook unchanged', async () => {
  expect((await parseShop([file('shop.xlsx', await shopWorkbook(smallShop()))])).shop).toEqual(smallShop());
});

test('a shop whose names tables cannot tell apart is refused, not changed', async () => {
  const shop = smallShop();
  shop.workerGroups[1].id = 'Ana ';
  await expect(shopWorkbook(shop)).rejects.toThrow('Tables cannot hold this shop exactly');
});

test('the template is a shop', async () => {
  expect((await parseShop([file('shop.xlsx', await templateWorkbook())])).shop.jobs).toHaveLength(4);
});
