import { checkProperty, smallShop } from '@shopcrew/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { validateShop, workerNames } from '../src/index.ts';
import { jsonSchemas } from '../src/validation/json-schema.ts';
import { jobSchema } from '../src/validation/shop-schema.ts';
import { quickWorkOf } from '../src/validation/short-cut.ts';

function problemsAfter(spoil) {
  const shop = smallShop();
  spoil(shop);
  try {
    validateShop(shop);
    return [];
  } catch (error) {
    return error.message.split('\n');
  }
}
const first = (change) => (shop) => Object.assign(shop.jobs[0].operations[0], change);
const running =
  (...steps) =>
  (shop) =>
    steps.forEach((step, job) =>
      Object.assign(shop.jobs[job], { release: 0, operations: [{ ...step, duration: 5, status: 'running' }] }),
    );

test('running steps are matched to people even if the first choice must be undone', () => {
  const spoil = (shop) =>
    running({ machine: 'L1' }, { machine: 'M1' })(Object.assign(shop, { workerGroups: shop.workerGroups.reverse() }));
  expect(problemsAfter(spoil)).toEqual([]);
});

test.each([
  [first({ duration: -1 }), 'jobs[0].operations[0].duration ("A"): -1 is too small. Use 0 or more.'],
  [first({ duration: 1.5 }), '1.5 is not a whole number'],
  [first({ duration: 1e30 }), 'too large. The limit is 1,000,000,000,000.'],
  [first({ duration: '4' }), 'Found the text "4". Write a number without quotes'],
  [first({ machine: 'l1' }), 'There is no machine "l1". Did you mean "L1"?'],
  [first({ machine: 'Turning' }), 'That is a machine group'],
  [first({ group: 'Milling' }), 'Machine "L1" is not in group "Milling"'],
  [first({ machine: undefined }), 'does not say where it runs'],
  [
    (shop) => (shop.jobs[0].operations[0] = { machine: 'L1', duraton: 4 }),
    'Unknown key "duraton". Did you mean "duration"?',
  ],
  [(shop) => (shop.jobs[0].operations = []), '"operations" is empty'],
  [(shop) => delete shop.jobs[0].due, '"due" is missing'],
  [(shop) => (shop.jobs[1] = null), 'jobs[1]: Found null'],
  [(shop) => (shop.jobs[1].id = 'A'), 'The job "A" is listed twice'],
  [(shop) => shop.machineGroups[1].machines.push('L1'), 'The machine "L1" is listed twice'],
  [(shop) => (shop.workerGroups[1].skills[1] = 'Miling'), 'Did you mean "Milling"?'],
  [(shop) => (shop.workerGroups[0].size = 10_000), '10,001 workers are too many'],
  [(shop) => (shop.jobs[0].operations[1].status = 'running'), 'an earlier one is not done'],
  [(shop) => (shop.workerGroups[0].pinnedTo = 'Milling'), 'is not trained for it'],
  [(shop) => (shop.workerGroups[0].absent = 3), '3 are absent'],
  [(shop) => (shop.calendar = { start: '2027-02-30T08:00' }), 'calendar.start: "2027-02-30T08:00" cannot be read'],
  [(shop) => (shop.calendar = { start: '2027-03-01T08:00', shifts: [] }), 'no open time'],
  [running({ machine: 'L1' }, { machine: 'L1' }), 'Job "A" is running on "L1" too'],
  [running({ machine: 'L1', worker: 'Ana' }, { machine: 'M1' }), 'Nobody who can work in "Milling" is free'],
  [running({ machine: 'M1', worker: 'Turners' }), 'not trained for "Milling"'],
  [(shop) => (shop.version = 2), 'cannot read version 2'],
  [first({ machine: '\u001b[2J' }), '"\\u001b[2J"'],
])('a fault is one problem, with its place and remedy (%#)', (spoil, text) => {
  expect(problemsAfter(spoil)).toEqual([expect.stringContaining(text)]);
});

test('problems of form and of names are listed together, up to 30', () => {
  const spoil = (count) => (shop) => (shop.jobs[0].operations = new Array(count).fill({ machine: 'X', duration: -1 }));
  expect(problemsAfter(spoil(2))).toHaveLength(4);
  expect(problemsAfter(spoil(5000)).slice(30)).toEqual(['There are more problems. Mend these and try again.']);
});

test('a numbered team member never takes the name of a person', () => {
  const workerGroups = [
    { id: 'Fitter', size: 2 },
    { id: 'Fitter 1', size: 1 },
  ];
  expect(workerNames({ workerGroups })).toEqual(['Fitter 1 (Fitter)', 'Fitter 2', 'Fitter 1']);
});

test.each(Object.entries(jsonSchemas()))(
  'the published %s schema is up to date (vitest -u rewrites it)',
  async (name, schema) => {
    await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot(`../../../schema/${name}.schema.json`);
  },
);

test('the quick check of a job agrees with the schema', () => {
  const values = fc.constantFrom('', 'A', 0, 7, -1, 1.5, 1e12, 1e12 + 1, -1e12 - 1, null, [], {}, [null], [[]]);
  const keys = fc.constantFrom(
    'id',
    'due',
    'unattended',
    'release',
    'wait',
    'family',
    'operations',
    'machine',
    'group',
    'duration',
    'other',
  );
  return checkProperty(2000, fc.boolean(), keys, fc.option(values, { nil: undefined }), (onJob, key, value) => {
    const [job] = smallShop().jobs;
    Object.assign(onJob ? job : job.operations[0], { [key]: value });
    const saved = JSON.parse(JSON.stringify(job));
    expect(quickWorkOf(saved) < Infinity).toBe(jobSchema.safeParse(saved).success);
  });
});
