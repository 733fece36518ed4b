import { InputError } from '@shopcrew/primitives';
import { checkProperty } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { filesOf, layouts, shops, summaryOf, truthOf } from './layouts.ts';
import { readCsvs, routes, warned } from './support.ts';

const NONE = { operations: null, machines: null, skills: null };
const read = (files, options) =>
  readCsvs({ ...NONE, ...files }, { start: '2027-03-01T00:00', decimal: 'point', ...options });

/** A time for the whole order cannot stand in a routing that all orders of a part share. */
const isPossible = ({ form, times }) =>
  form !== 'routing by part' ||
  Object.keys(times).some((heading) => /cycle|pc|per|stück|unitaire|^time$/i.test(heading));

test('hours for the whole order under "Run Hrs" are multiplied, but not in silence', async () => {
  const reading = await readCsvs({ operations: 'Job,Group,Qty,Run Hrs\nA,Turning,10,2' });
  expect([routes(reading), warned(reading)]).toEqual(['A: Turning 1200', expect.stringContaining('Run Hrs')]);
});

test('a shop in any clear layout is read rightly, with no warning', () =>
  checkProperty(150, shops, layouts('clear').filter(isPossible), async (shop, layout) => {
    const files = filesOf(shop, layout);
    const reading = await read(files);
    expect({ files, read: summaryOf(reading.shop), warned: warned(reading) }).toEqual({
      files,
      read: truthOf(shop),
      warned: '',
    });
  }));

test('in any layout at all, a wrong shop comes with a warning or a question, and its mapping gives it again', () =>
  checkProperty({ quick: 150, slow: 300 }, shops, layouts('unclear').filter(isPossible), async (shop, layout) => {
    const files = filesOf(shop, layout);
    const reading = await read(files).catch((error) => error);
    if (reading instanceof Error) {
      expect(reading).toBeInstanceOf(InputError);
      expect({ files, message: reading.message, asks: reading.questions.length > 0 }).toMatchObject({
        files,
        message: reading.message,
        asks: true,
      });
    } else if (reading.warnings.length === 0)
      expect({ files, read: summaryOf(reading.shop) }).toEqual({ files, read: truthOf(shop) });
    else expect((await read(files, { mapping: reading.mapping })).shop).toEqual(reading.shop);
  }));
