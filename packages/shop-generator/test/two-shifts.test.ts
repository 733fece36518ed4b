import { extendedKeys, validateShop } from '@shopcrew/core-model';
import { expect, test } from 'vitest';
import { generateShop } from '../src/index.ts';

const make = (jobs, seed = 1) => generateShop({ twoShifts: true, jobs, seed });

test.each([1, 2, 7, 40, 300])(
  'a shop of %i jobs is valid, and every attended step has someone at home there',
  (jobs) => {
    for (let seed = 0; seed < 10; seed++) {
      const shop = make(jobs, seed);
      expect(validateShop(shop).jobs).toHaveLength(jobs);
      const homes = new Set(shop.workerGroups.map(({ skills }) => skills[0]));
      const attended = shop.jobs
        .flatMap((job) => job.operations)
        .filter((step) => !step.outside && step.unattended !== step.duration);
      expect(attended.filter((step) => !homes.has(step.group ?? step.options[0].machine.split(' ')[0]))).toEqual([]);
    }
  },
);

test('it has what a machine shop has', () => {
  expect(extendedKeys(make(400)).sort().join(' ')).toBe(
    'after away changeovers family options outside shift speeds unattended wait weight',
  );
});

test('the seed alone decides the shop', () => {
  expect(make(30, 2)).toEqual(make(30, 2));
  expect(make(30, 2).jobs).not.toEqual(make(30, 3).jobs);
});

test('the crew grows with the jobs, and stays smaller than the number of machines', () => {
  const [small, large] = [make(120), make(3000)];
  expect(large.workerGroups.length).toBeGreaterThan(3 * small.workerGroups.length);
  for (const { workerGroups, machineGroups } of [small, large]) {
    expect(workerGroups.length).toBeLessThan(machineGroups.flatMap(({ machines }) => machines).length);
  }
});

test.each([
  [{ groups: 5 }, "option `groups`: It is only for the thesis's design"],
  [{ jobs: 0 }, 'option `jobs`: 0 is out of range'],
  [{ jobs: 200_001 }, 'Use at most 200,000'],
  [{ twoShifts: 'yes' }, 'Give true or false'],
])('%j is refused', (options, message) => {
  expect(() => generateShop({ twoShifts: true, ...options })).toThrow(message);
});
