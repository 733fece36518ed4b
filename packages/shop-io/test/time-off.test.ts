import { validateShop } from '@shopcrew/core-model';
import { Random } from '@shopcrew/primitives';
import { randomRealShop } from '@shopcrew/testing';
import { expect, test } from 'vitest';
import { formatJson, parseReview, parseShop } from '../src/index.ts';
import { file } from './support.ts';

const undated = () => ({
  machineGroups: [
    { id: 'Mills', machines: ['M1', 'M2'] },
    { id: 'Saws', machines: ['Saw'] },
  ],
  workerGroups: [
    { id: 'Ana', size: 1, skills: ['Mills'] },
    { id: 'Novak, Bo', size: 1, skills: ['Saws'] },
    { id: 'A=B', size: 1, skills: ['Saws'] },
    { id: 'Temps', size: 3, skills: ['Mills'] },
  ],
  jobs: [
    { id: 'J1', due: 0, operations: [{ machine: 'M1', duration: 5, status: 'running', worker: 'Ana' }] },
    { id: 'J2', due: 0, operations: [{ group: 'Saws', duration: 5 }] },
  ],
});
const dated = () => ({ ...undated(), calendar: { start: '2027-03-01T06:00' } });
const read = (shop, options) => parseShop([file('shop.json', formatJson(shop))], options);
const awayOf = (items) => Object.fromEntries(items.filter(({ away }) => away).map(({ id, away }) => [id, away]));

test.each([
  ['2027-03-04', '2027-03-04T00:00', '2027-03-05T00:00', 'on Thu 4 Mar 2027'],
  ['2027-03-04..2027-03-05', '2027-03-04T00:00', '2027-03-06T00:00', 'from Thu 4 Mar 2027 to Fri 5 Mar 2027'],
  [
    '2027-03-04T12:00..2027-03-04',
    '2027-03-04T12:00',
    '2027-03-05T00:00',
    'from Thu 4 Mar 2027 12:00 to Thu 4 Mar 2027',
  ],
  [' .. 2027-03-02 09:30', '2027-03-01T06:00', '2027-03-02T09:30', 'from Mon 1 Mar 2027 06:00 to Tue 2 Mar 2027 09:30'],
])('the period %s is from %s up to %s', async (period, from, to, words) => {
  const { shop, notes } = await read(dated(), { absent: [`ana=${period}`], down: [`m2=${period}`] });
  expect([awayOf(shop.workerGroups), awayOf(shop.machines)]).toEqual([{ Ana: [{ from, to }] }, { M2: [{ from, to }] }]);
  expect(notes).toEqual([`Down as well: M2 ${words}.`, `Absent as well: Ana ${words}.`]);
});

test('each name has its own period, and may hold a comma or an equals sign', async () => {
  const absent = 'A=B,Novak, Bo=5..9,Ana=0..3,Ana=7..8'.split(',');
  const { shop, notes } = await read(undated(), { absent });
  expect(awayOf(shop.workerGroups)).toEqual({
    Ana: [
      { from: 0, to: 3 },
      { from: 7, to: 8 },
    ],
    'Novak, Bo': [{ from: 5, to: 9 }],
  });
  expect(shop.workerGroups[2].absent).toBe(1);
  expect(notes[0]).toContain('A=B for the whole plan; Novak, Bo from 5 to 9');
});

test('members of a team keep their names, in any mix of leave and absence', async () => {
  const { shop } = await read(undated(), { absent: ['Temps 1', 'Temps 3=1..2', 'Temps=5..6'] });
  expect(shop.workerGroups.slice(3).map(({ id, absent = 0, away }) => [id, absent, away.length])).toEqual([
    ['Temps 1', 1, 1],
    ['Temps 2', 0, 1],
    ['Temps 3', 0, 2],
  ]);
});

test('a group stands for all its machines', async () => {
  const { shop } = await read(undated(), { down: ['mills=0..9'] });
  expect(Object.keys(awayOf(shop.machines))).toEqual(['M1', 'M2']);
});

test('a machine that is down for the whole plan is left out, and its running step waits for another', async () => {
  const { shop, warnings } = await read(undated(), { down: ['M1'] });
  expect([shop.machineGroups[0].machines, shop.jobs[0].operations]).toEqual([
    ['M2'],
    [{ group: 'Mills', duration: 5 }],
  ]);
  expect(warnings).toMatchObject([{ place: 'option `down`', message: expect.stringContaining('"J1"') }]);
  expect((await parseReview([file('shop.json', formatJson(undated()))], { down: ['M1'] })).warnings).toEqual(warnings);
});

test('no step of any shop is left to a machine that is down for the whole plan', async () => {
  const random = new Random(1);
  let done = 0;
  for (let i = 0; i < 150; i++) {
    const before = validateShop(randomRealShop(random));
    const after = await read(before, { down: ['A1'] }).catch((error) => error);
    if (after instanceof Error) {
      expect([before.machineGroups[0].machines, after.message]).toEqual([
        ['A1'],
        expect.stringContaining('No machine is left'),
      ]);
      continue;
    }
    const { machineGroups, jobs } = after.shop;
    const machinesFor = ({ machine, group, options }) =>
      options?.map((option) => option.machine) ?? machineGroups.find(({ id }) => id === group)?.machines ?? [machine];
    const steps = jobs.flatMap(({ operations }) => operations);
    expect(steps.filter(({ duration }) => duration > 0).flatMap(machinesFor)).not.toContain('A1');
    expect(steps).toHaveLength(before.jobs.flatMap(({ operations }) => operations).length);
    done++;
  }
  expect(done).toBeGreaterThan(50);
});

test('a period that is over is warned of, and leaves the shop as it is', async () => {
  const { shop, warnings } = await read(dated(), { absent: ['Ana=2026-03-04'] });
  expect([shop, warnings.map(({ place }) => place)]).toEqual([{ version: 1, ...dated() }, ['option `absent`']]);
});

test.each([
  [dated, { absent: ['Anna=2027-03-04'] }, 'Nobody is called "Anna". Did you mean "Ana"?'],
  [dated, { down: ['M3'] }, 'No machine is called "M3".'],
  [dated, { down: ['Saw'] }, 'No machine is left for a step of "J2".'],
  [dated, { absent: ['Ana=4..5'] }, '"4..5" is no period.'],
  [dated, { absent: ['Ana=2027-02-30'] }, 'is no period.'],
  [dated, { absent: ['Ana=2027-03-04..'] }, 'is no period.'],
  [dated, { absent: ['Ana=2027-03-04T12:00'] }, 'has no end.'],
  [dated, { down: ['M1=2027-03-05..2027-03-04'] }, 'must end after it begins'],
  [undated, { absent: ['Ana=2027-03-04'] }, 'in a shop without dates'],
  [undated, { down: ['M1=9..9'] }, 'must end after it begins'],
])('bad time off %# is refused, with the reason', async (shop, options, message) => {
  await expect(read(shop(), options)).rejects.toThrow(message);
});

/** Both millers are on a running step. */
const busyMills = (first) => ({
  machineGroups: [{ id: 'Mills', machines: ['M1', 'M2'] }],
  workerGroups: ['Bo', 'Cy'].map((id) => ({ id, size: 1, skills: ['Mills'] })),
  jobs: [
    { id: 'R1', due: 9, operations: [{ machine: 'M1', duration: 5, status: 'running', ...first }] },
    { id: 'R2', due: 9, operations: [{ machine: 'M2', duration: 5, status: 'running', worker: 'Cy' }] },
  ],
});

test("an absent person's running step waits, with its machine set up, if nobody is free to take it over", async () => {
  const { shop, warnings } = await read(busyMills({ worker: 'Bo', family: 'red' }), { absent: ['Bo'] });
  expect(shop.jobs.map(({ operations }) => operations[0].status)).toEqual([undefined, 'running']);
  expect(shop.machines).toEqual([{ id: 'M1', family: 'red' }]);
  expect(warnings).toMatchObject([
    { place: 'option `absent`', message: expect.stringContaining('running step of "R1"') },
  ]);
});

test('running steps that name nobody must go on at once, so an absence that prevents it is refused with its remedy', async () => {
  const { problems } = await read(busyMills({}), { absent: ['Bo'] }).catch((error) => error);
  expect(problems).toEqual([
    {
      place: 'option `absent`',
      message: expect.stringContaining('running step of "R1"'),
      suggestion: expect.stringContaining('Give the dates of the absence'),
    },
  ]);
});
