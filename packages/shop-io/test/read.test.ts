import { gzipSync } from 'node:zlib';
import { checkProperty, randomShops, smallShop } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatJson, parseShop } from '../src/index.ts';

const read = async (content, options) =>
  (await parseShop([{ name: 'f', bytes: new Uint8Array(Buffer.from(content)) }], options)).shop;
const routes = (shop) =>
  shop.jobs.map((job) =>
    job.operations.map(({ machine, group, duration }) => `${machine ?? group}:${duration}`).join(' '),
  );

test('a shop reads back as it was written', () =>
  checkProperty(50, randomShops(), async (shop) => expect(await read(formatJson(shop))).toEqual(shop)));

test.each([
  ['a byte-order mark', (text) => `\uFEFF${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(text.replaceAll('Š', '\x8a'), 'latin1')],
  ['gzip', gzipSync],
  [
    'gzip of several members',
    (text) => Buffer.concat([text.slice(0, 9), '', text.slice(9)].map((part) => gzipSync(part))),
  ],
])('%s changes nothing', async (_, save) => {
  for (const text of [formatJson(smallShop()).replace('Ana', 'Šárka'), '2 2\n0 3 1 4\n1 5 0 6\n']) {
    expect(await read(save(text))).toEqual(await read(text));
  }
});

test.each([
  ['classic', '# a comment\n2 2\n0 3  1 4\n1 5\t0 6\n', ['M0:3 M1:4', 'M1:5 M0:6']],
  ['classic, on one line', '2 2\n0 3 1 4 1 5 0 6', ['M0:3 M1:4', 'M1:5 M0:6']],
  ['uneven, with end marks', '2 2\n0 3 -1 -1\n1 5 0 6 1 2 -1 -1\n', ['M0:3', 'M1:5 M0:6 M1:2']],
  ['flexible', '2 3 1.5\n2 2 3 4 1 4 1 2 5\n1 1 3 6\n', ['M1+M3:4 M2:5', 'M3:6']],
  ['due-date', '2 1\nProcessing times: \n7 9\nRoutes of jobs: \n2 1\nDue dates: \n20\n', ['M2:9 M1:7']],
])('a %s benchmark file is told by its content', async (_, text, expected) => {
  expect(routes(await read(text))).toEqual(expected);
});

test('--workers makes a benchmark file one group', async () => {
  const shop = await read('1 3\n0 3 1 4\n', { workers: 2 });
  expect([shop.machineGroups.length, shop.workerGroups[0].size]).toEqual([1, 2]);
});

test.each([
  ['', 'The file is empty'],
  ['{\n "jobs": [1 2]}', 'f, line 2, column 13: The JSON is malformed'],
  ['{\n "jobs": [{"id": "A', 'ends before it is complete'],
  ['{"jobs": [1,\r\n2,\r\n]}', 'f, line 3, column 1: The JSON is malformed at "]}". Look for a comma too many'],
  ['{"jobs": [1,,2]}', 'f, line 1, column 13: The JSON is malformed at ",2]}". Look for a comma too many'],
  ['{"jobs": [] // none\n}', 'f, line 1, column 13: The JSON is malformed'],
  [`{"jobs": ${'['.repeat(100_000)}}`, 'nested thousands deep'],
  [
    '{"jobs": [],\n "unit": "a:\\":",\n "jobs": []}',
    'f, line 3, column 2: "jobs" is in this object already, on line 1.',
  ],
  ['{"jobs": [{"due": 1}, {"due": 1, "\\u0064ue": 2}]}', 'f, line 1, column 34: "due" is in this object already'],
  ['1 2\n0 3 1 4\n0 3 1 4\n', 'Expected 1 line of a job, but found 2'],
  ['3 2\n0 3 1 4\n', 'Expected 3 lines of jobs, but found 1'],
  ['3 2\n0 3 1 4\n0 3 1 4\n0 3', 'The last job ends early'],
  ['1 2\n\n0 3 2 4\n', 'line 3, number 3: "2" is no machine of this file'],
  ['1 2\n0 3.5\n', '"3.5" is no duration'],
  ['1 999999999\n0 3\n', '999,999,999 machines are too many'],
  [gzipSync('2 2\n0 3 1 4\n').subarray(0, 15), 'damaged or cut short'],
  [gzipSync('2 2\n0 3 1 4\n').subarray(0, -2), 'damaged or cut short'],
  [Buffer.concat([gzipSync('1 2\n0 3'), gzipSync(' 1 4\n').subarray(0, 12)]), 'damaged or cut short'],
  // Stored without packing, so that only the checksum can tell that a digit has changed.
  [
    Buffer.from(gzipSync('1 1\n0 3\n', { level: 0 }).toString('latin1').replace('0 3', '0 7'), 'latin1'),
    'damaged or cut short',
  ],
  [Buffer.concat(new Array(300).fill(gzipSync(Buffer.alloc(2 ** 20, ' ')))), 'more than 256 MB'],
])('a bad file is refused with the reason (%#)', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test('--absent takes people out, whatever the case of their names', async () => {
  expect((await read(formatJson(smallShop()), { absent: ['ana'] })).workerGroups[1].absent).toBe(1);
});

test('one stray byte in a UTF-8 file is an error, not a reason to misread every name', async () => {
  const skills = Buffer.concat([
    Buffer.from('worker,Turning\nZoë Müller,x\nRen'),
    Buffer.from([0xe9]),
    Buffer.from(',x'),
  ]);
  await expect(read(skills)).rejects.toThrow('f, line 3: The file is in UTF-8');
});

test('no name, whatever signs it holds, is taken for a repeated key', () =>
  checkProperty(200, fc.string({ unit: fc.constantFrom(...'"\\:,{}a'), minLength: 1 }), async (id) => {
    const shop = smallShop();
    shop.jobs[0].id = id;
    expect(await read(formatJson(shop))).toEqual(shop);
  }));

const withJob = (bytes) => Buffer.from(formatJson(smallShop()).replace('"A"', `"${bytes}"`), 'latin1');

test.each([
  ['1250', 'Wa\xb3ek', 'Wałek'],
  ['cp1251', '\xc2\xe0\xeb', 'Вал'],
  ['ISO-8859-2', '\xa9roub', 'Šroub'],
  ['932', '\x8e\xb2\x95\x5c', '軸表'],
  ['1250', 'Wa\xc5\x82ek', 'Wałek'],
])('--encoding %s reads %j as %s, and leaves UTF-8 as it is', async (encoding, bytes, name) => {
  expect((await read(withJob(bytes), { encoding })).jobs[0].id).toBe(name);
});

test.each([
  ['klingon', /option `encoding`: "klingon" is not allowed. Give a Windows code page/],
  ['shift_jis', /f, line \d+: A character here is not shift_jis. Check option `encoding`/],
])('--encoding %s is refused with the reason', async (encoding, message) => {
  await expect(read(withJob('\x81'), { encoding })).rejects.toThrow(message);
});

test('a JSON list of records is a table, and a Django fixture a table for each model', async () => {
  const step = { Job: 'A', Machine: 'M', Duration: 5 };
  const fixture = [
    { model: 'shop.operations', pk: null, fields: step },
    { model: 'shop.machines', pk: 'M', fields: { group: 'Mill' } },
  ];
  const groupsIn = async (list) =>
    (await parseShop([{ name: 'list.json', bytes: Buffer.from(JSON.stringify(list)) }])).shop.machineGroups;
  expect(await groupsIn([step])).toEqual([{ id: 'M', machines: ['M'] }]);
  expect(await groupsIn(fixture)).toEqual([{ id: 'Mill', machines: ['M'] }]);
});
