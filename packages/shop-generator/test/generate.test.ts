import { createHash } from 'node:crypto';
import { validateShop } from '@shopcrew/core-model';
import { range, sum } from '@shopcrew/primitives';
import { expect, test } from 'vitest';
import { generateShop, teamSizes } from '../src/index.ts';

const groupOf = ({ machine }) => Number(/\d+/.exec(machine)[0]) - 1;
const tally = (values, kinds) => range(kinds).map((kind) => values.filter((value) => value === kind).length);

/** Pearson's statistic stays within four standard deviations of its mean. */
function expectShares(values, shares) {
  const statistic = sum(
    tally(values, shares.length).map(
      (seen, i) => (seen - values.length * shares[i]) ** 2 / (values.length * shares[i]),
    ),
  );
  expect(values.every((value) => value >= 0 && value < shares.length)).toBe(true);
  expect(statistic).toBeLessThan(shares.length - 1 + 4 * Math.sqrt(2 * (shares.length - 1)));
}
const expectUniform = (values, kinds) => expectShares(values, new Array(kinds).fill(1 / kinds));

test('the default shop is valid and of the size in the thesis', () => {
  const shop = validateShop(generateShop());
  expect([
    shop.jobs.length,
    shop.machineGroups.flatMap((group) => group.machines).length,
    sum(shop.workerGroups.map((team) => team.size)),
  ]).toEqual([1200, 80, 48]);
});

test('a seed gives the same shop in every release', () => {
  expect(
    createHash('sha256')
      .update(JSON.stringify(generateShop({ seed: 7 })))
      .digest('hex')
      .slice(0, 16),
  ).toMatchInlineSnapshot(`"5851d2f5a6aeb978"`);
});

test('route lengths, durations, due dates and machines are uniform', () => {
  const { jobs } = generateShop({ jobs: 6000, dueRange: 200 });
  const operations = jobs.flatMap((job) => job.operations);
  expectUniform(
    jobs.map((job) => job.operations.length - 6),
    5,
  );
  expectUniform(
    jobs.map((job) => job.due),
    201,
  );
  expectUniform(
    operations.map(({ duration }) => duration - 1),
    40,
  );
  expectUniform(
    operations.map((operation) => 8 * groupOf(operation) + Number(operation.machine.split('.')[1]) - 1),
    80,
  );
});

test('an asymmetric shop draws groups by Table 10, and a job visits a machine once and a group three times at most', () => {
  const { jobs } = generateShop({ jobs: 6000, routing: 'asymmetric' });
  expectShares(
    jobs.flatMap((job) => job.operations.slice(0, 3).map(groupOf)),
    [0.14, 0.14, 0.14, 0.1, 0.08, 0.08, 0.08, 0.08, 0.08, 0.08],
  );
  expect(Math.max(...jobs.flatMap((job) => tally(job.operations.map(groupOf), 10)))).toBe(3);
  expect(
    jobs.every(({ operations }) => new Set(operations.map(({ machine }) => machine)).size === operations.length),
  ).toBe(true);
});

test('the workforce does not change the jobs', () => {
  expect(generateShop({ jobs: 20, staffingLevel: 30, skills: 'random-3' }).jobs).toEqual(
    generateShop({ jobs: 20 }).jobs,
  );
});

test('56 workers are split as in the thesis', () => {
  expect(teamSizes(56, 10)).toEqual([6, 5, 6, 5, 6, 6, 5, 6, 5, 6]);
});

test.each([
  [{ groups: 3 }, 'A job cannot have 10 operations'],
  [{ skills: 'chain-11' }, 'the shop has 10 groups'],
  [{ routing: 'asymmetric', groups: 5 }, '10 weights, but the shop has 5 groups'],
  [{ routing: [1], groups: 2 }, 'It has 1 weight, but'],
  [{ jobs: 1.5 }, 'option `jobs`: 1.5 is out of range'],
  [{ jobs: 500_000 }, 'operations are too many'],
  [{ minDuration: 50 }, '50 is above option `maxDuration`'],
  [{ staffingLevel: 5 }, 'too few for 10 groups'],
])('the design %j is refused', (design, message) => {
  expect(() => generateShop(design)).toThrow(message);
});
