import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inScratchFolder } from '../src/measure.ts';
import { readPublicSet } from '../src/any-shop/public-sets.ts';

const read = (set, text) =>
  inScratchFolder(async (folder) => {
    mkdirSync(join(folder, set));
    writeFileSync(join(folder, set, 'f'), text);
    writeFileSync(join(folder, 'best-known.csv'), `set,file,lower,upper,source\n${set},f,,12,"a, b"\nother,g,1,2,c\n`);
    const [only] = await readPublicSet(folder, set);
    return only;
  });

test('a file comes with its best known value', async () => {
  expect(await read('flexible', '1 2 2\n1 2 1 4 2 5\n')).toMatchObject({ name: 'f', best: 12, lower: 0 });
});

test('an assembly is cut into jobs wherever it forks or joins', async () => {
  const steps = [10, 11, 12, 13, 14, 15].map((duration) => `1 0 ${duration}\n`).join('');
  const { shop } = await read('assembly', `# a diamond\n6 6 1\n0 1\n1 2\n1 3\n2 4\n3 4\n4 5\n${steps}`);
  expect(shop.jobs.map(({ after, operations }) => [after, operations.map(({ duration }) => duration)])).toEqual([
    [undefined, [10, 11]],
    [['J1'], [12]],
    [['J1'], [13]],
    [
      ['J2', 'J3'],
      [14, 15],
    ],
  ]);
});

test('with scarce workers, an empty line of predecessors starts a job', async () => {
  const { shop } = await read(
    'scarce-workers',
    `Machines:\n0 1\nWorkers:\n0\nPredecessors per operation:\n\n0\n\nMachines per operation:\n0\n1\n0 1
Processing times (o m w p):\n0 0 0 5\n1 1 0 6\n2 0 0 7\n2 1 0 8\n`,
  );
  const ways = ({ options }) => options.map((option) => Object.values(option).join(' ')).join();
  expect(shop.jobs.map((job) => job.operations.map(ways))).toEqual([['M0 W0 5', 'M1 W0 6'], ['M0 W0 7,M1 W0 8']]);
});

test("a machine's matrix gives changeovers between the operations that it can do, and no first setup", async () => {
  const matrices = '9 1 9\n2 9 9\n9 9 9\n9 9 9\n9 9 3\n9 4 9\n';
  const { shop } = await read('flexible-setups', `2 2 1.3\n2 1 1 5 2 1 6 2 7\n1 1 2 8\n\n${matrices}`);
  expect(shop.workerGroups[0].size).toBe(2);
  expect(shop.jobs.flatMap((job) => job.operations.map(({ family }) => family))).toEqual(['O1', 'O2', 'O3']);
  expect(shop.machineGroups[0].changeovers.map((row) => Object.values(row).join(' '))).toEqual([
    'M1 O1 O2 1',
    'M1 O2 O1 2',
    'M2 O2 O3 3',
    'M2 O3 O2 4',
  ]);
});

test('first setups come after the rows of the matrix', async () => {
  const { shop } = await read('family-setups', '1 1 2\n2 5 1 1 6 1 2\n7 8\n0 1\n2 0\n1 2 0\n');
  expect(shop.jobs[0].operations[1]).toEqual({ duration: 6, machine: 'M1', family: 'F2' });
  expect(shop.machineGroups[0].changeovers.map((row) => Object.values(row).join(' ')).join()).toBe(
    'F1 F1 0,F1 F2 1,F2 F1 2,F2 F2 0,F1 7,F2 8',
  );
});

test.each([
  ['assembly', '2 1 1\n0 2\n1 0 5\n1 0 5\n', 'f, line 2: "2" is no step'],
  ['assembly', '2 2 1\n0 1\n1 0\n1 0 5\n1 0 5\n', 'circle'],
  ['assembly', '1 0 1\n1 0 5\n1 0 5\n', 'f, line 3: The file goes on'],
  ['flexible-setups', '1 1 1\n2 1 1 5 1 1 5\n0 1\n1\n', 'f, line 4: A setup time is missing'],
  ['scarce-workers', 'Machines:\n0', 'f, line 2: "Workers:" is missing'],
])('a bad %s file is refused with the place', async (set, text, message) => {
  await expect(read(set, text)).rejects.toThrow(message);
});
