import { expect, test } from 'vitest';
import { readCsvs, refusal, warned } from './support.ts';

const TOOLS = 'Tool,Count\nClamp,2\nCrane,';
const stepWith = (headings, cells) => `Job,Step,Group,Duration,${headings}\nA,1,Milling,30,${cells}`;
const stepOf = ({ shop }) => shop.jobs[0].operations[0];

test('a step has the lock and the tools of its row', async () => {
  const operations = stepWith('Lock start,Lock machine,Lock worker,Tools', '2027-03-01 09:30,m1,ana,clamp; Crane');
  const reading = await readCsvs({ operations, tools: TOOLS }, { start: '2027-03-01T08:00' });
  expect(stepOf(reading)).toMatchObject({
    lock: { start: '2027-03-01T09:30', machine: 'M1', worker: 'Ana' },
    tools: ['Clamp', 'Crane'],
  });
  expect([reading.shop.tools, warned(reading)]).toEqual([[{ id: 'Clamp', count: 2 }, { id: 'Crane' }], '']);
});

test.each([
  ['90', 90],
  ['46447.5', '2027-03-01T12:00'],
])('the lock start %s is %j', async (cell, start) => {
  const reading = await readCsvs({ operations: stepWith('Lock start', cell) }, { start: '2027-03-01T08:00' });
  expect(stepOf(reading).lock).toEqual({ start });
});

test('a step that is repeated for each tool holds them all', async () => {
  const operations = `${stepWith('Tools,Material', 'Clamp,Steel')}\nA,1,Milling,30,Crane,Oil`;
  expect(stepOf(await readCsvs({ operations, tools: TOOLS })).tools).toEqual(['Clamp', 'Crane']);
});

test.each([
  ['Lock machine', 'L1', 'The step is locked to "L1", but cannot run there.'],
  ['Lock machine', 'M9', '"M9" is no machine.'],
  ['Lock worker', 'Ben', 'The step is locked to "Ben", who cannot run it.'],
  ['Lock worker', 'Zoe', '"Zoe" is no worker.'],
  ['Lock start', 'yes', '"yes" is no date.'],
  ['Tools', 'Vice', '"Vice" is no tool.'],
])('%s %s is refused with its place', async (heading, cell, message) => {
  const { problems } = await refusal(readCsvs({ operations: stepWith(heading, cell), tools: TOOLS }));
  expect(problems).toMatchObject([{ place: expect.stringMatching(`operations.csv, row 2.*${heading}`), message }]);
});

test.each([
  ['Clamp,0', 'A count of 0 is too small.'],
  ['Clamp,1\nclamp,1', '"clamp" is listed twice.'],
])('the tools %j are refused', async (rows, message) => {
  const tables = { operations: stepWith('Tools', 'Clamp'), tools: `Tool,Count\n${rows}` };
  const { problems } = await refusal(readCsvs(tables));
  expect(problems).toMatchObject([{ place: expect.stringContaining('tools.csv, row'), message }]);
});

test.each([
  ['Tools', 'Clamp', null],
  ['Tools', 'Clamp', 'Tool,Qty\nClamp,2'],
  ['Fixture', 'Clamp', TOOLS],
  ['Lock', 'yes', null],
  ['Locked machine', 'M1', null],
  ['Lock date', '2027-03-02', null],
])('a column "%s" in another form is left out with a warning', async (heading, cell, tools) => {
  const reading = await readCsvs({ operations: stepWith(heading, cell), tools });
  expect([stepOf(reading), reading.shop.tools]).toEqual([{ group: 'Milling', duration: 30 }, undefined]);
  expect(warned(reading)).toContain(`"${heading}"`);
});
