import { extendedKeys } from '@shopcrew/core-model';
import { checkProperty } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseShop } from '../src/index.ts';

const read = (text, options) => parseShop([{ name: 'f', bytes: Buffer.from(text) }], options);

test('durations that depend on the machine become options, with a person for each machine', async () => {
  expect((await read('1 2 1.5\n2 2 1 5 2 4 1 2 7\n')).shop).toEqual({
    version: 1,
    machineGroups: [{ id: 'Shop', machines: ['M1', 'M2'] }],
    workerGroups: [{ id: 'Crew Shop', size: 2, skills: ['Shop'] }],
    jobs: [
      {
        id: 'J1',
        due: 0,
        operations: [
          {
            duration: 4,
            options: [
              { machine: 'M1', duration: 5 },
              { machine: 'M2', duration: 4 },
            ],
          },
          { machine: 'M2', duration: 7 },
        ],
      },
    ],
  });
});

test('sets of machines that overlap become options, and sets that do not stay a plain shop', async () => {
  expect(extendedKeys((await read('1 3 1\n2 2 1 4 2 4 2 2 4 3 4\n')).shop)).toEqual(['options']);
  expect(extendedKeys((await read('1 3 1\n2 2 1 4 2 4 2 2 5 1 5\n')).shop)).toEqual([]);
});

test('in a file with workers, each option names its worker', async () => {
  const { shop } = await read('1 2 2\n1 2 1 2 1 5 2 6 2 1 2 9\n');
  expect(shop.workerGroups).toEqual(['W1', 'W2'].map((id) => ({ id, size: 1, skills: ['Shop'] })));
  expect(shop.jobs[0].operations[0].options).toEqual([
    { machine: 'M1', workerGroup: 'W1', duration: 5 },
    { machine: 'M1', workerGroup: 'W2', duration: 6 },
    { machine: 'M2', workerGroup: 'W2', duration: 9 },
  ]);
});

test('--workers makes parallel machines options in one group, and is refused where the file has workers', async () => {
  const { shop } = await read('1 2 1\n1 2 1 4 2 4\n', { workers: 1 });
  expect(shop.workerGroups).toEqual([{ id: 'Operator', size: 1, skills: ['Shop'] }]);
  expect(shop.jobs[0].operations).toEqual([{ duration: 4, options: [{ machine: 'M1' }, { machine: 'M2' }] }]);
  await expect(read('1 1 1\n1 1 1 1 1 5\n', { workers: 1 })).rejects.toThrow('has its own workers');
});

test('a file that fits both forms is refused, until its first line says that it has no workers', async () => {
  const job = '2 1 1 1 3 2 1 3 1 1 4\n';
  await expect(read(`1 3 3\n${job}`)).rejects.toThrow('f, line 1: The numbers fit a flexible job shop both with');
  expect((await read(`1 3 0\n${job}`)).shop.jobs[0].operations[1].options).toHaveLength(3);
});

test('a plain shop that also fits the form with workers stays plain, and a note says so', async () => {
  const { shop, notes } = await read('1 3 3\n2 1 1 1 3 2 1 3 1 1 1\n');
  expect(shop.jobs[0].operations[1]).toEqual({ group: 'M1+M2+M3', duration: 1 });
  expect(notes.join()).toContain('It was read as one without');
});

test.each([
  ['2 2 2\n1 1 1 1 1 5\n1 1 1 2 1 5\n', 'line 3: The counts of operations, machines and workers do not match'],
  ['2 2 2\n1 1 1 5\n1 2 1 5\n', 'line 3: The counts of operations and machines do not match'],
  ['1 2 2\n999999999999 1e9 1 5\n', 'line 2: The counts'],
  ['1 2 2\n1 1 1 1 3 5\n', 'line 2, number 5: "3" is no worker of this file'],
  ['1 2 2\n1 1 0 1 1 5\n', 'line 2, number 3: "0" is no machine of this file'],
  ['1 2 1.5\n1 1 1 1 1 5\n', 'line 1, number 3: "1.5" is no number of workers'],
  ['1 2 99999\n1 1 1 1 1 5\n', 'line 1: 99,999 workers are too many'],
  ['1 2 2\n1 2 1 4 1 5\n', 'line 2, operation 1: Machine 1 stands twice, with the durations 4 and 5'],
  ['2 2 2\n1 1 1 1 1 5\n', 'line 1: Expected 2 lines of jobs, but found 1'],
])('%j is refused with its line', async (text, message) => {
  await expect(read(text)).rejects.toThrow(`f, ${message}`);
});

const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
const byNumber = (item) => fc.dictionary(fc.constantFrom('1', '2', '3'), item, { minKeys: 1, noNullPrototype: true });
const duration = fc.integer({ min: 1, max: 4 });
const write = (value) =>
  typeof value === 'number'
    ? value
    : [
        Object.keys(value).length,
        ...(Array.isArray(value) ? value : Object.entries(value).flat()).map((item) =>
          typeof item === 'string' ? item : write(item),
        ),
      ].join(' ');

test.each([
  ['without', byNumber(duration), (m, time) => [`M${m} - ${time}`]],
  ['with', byNumber(byNumber(duration)), (m, times) => Object.entries(times).map(([w, time]) => `M${m} W${w} ${time}`)],
])('a file %s workers reads as it was written, or the doubt is told', (_, operation, waysOn) =>
  checkProperty(200, some(some(operation)), async (jobs) => {
    const result = await read(`${jobs.length} 3 3\n${jobs.map(write).join('\n')}\n`).catch((error) => error);
    const doubt = result.message ?? result.notes[0];
    if (doubt) return expect(doubt).toContain('both with workers and without');
    const waysOf = (step) =>
      (step.options ?? (step.machine ?? step.group).split('+').map((machine) => ({ machine }))).map(
        (way) => `${way.machine} ${way.workerGroup ?? '-'} ${way.duration ?? step.duration}`,
      );
    expect(result.shop.jobs.map((job) => job.operations.map(waysOf))).toEqual(
      jobs.map((job) => job.map((step) => Object.entries(step).flatMap(([m, value]) => waysOn(m, value)))),
    );
  }),
);
