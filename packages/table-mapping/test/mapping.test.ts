import { rolesOf, validateMapping } from '@shopcrew/shop-tables';
import { expect, test } from 'vitest';
import { PROFILES } from '../src/profiles/index.ts';
import { readCsvs, refusal, routes, warned } from './support.ts';

const WEEK = 'Job,Step,Group,Qty,Run Hrs,Status\nA,1,Turning,10,2,Neuf\nB,1,Milling,5,1,Fini';
const ANSWERS = { 'operations/Status/Neuf': 'waiting', 'operations/Run Hrs': 'runTotal' };
const saved = async () => (await readCsvs({ operations: WEEK }, { answers: ANSWERS })).mapping;
const ids = ({ questions }) => questions.map(({ id }) => id);

test('a question has its place, its choices and the likeliest, and is a problem too', async () => {
  const { questions, problems } = await refusal(readCsvs({ operations: WEEK }));
  expect(questions).toMatchObject([
    {
      id: 'operations/Status/Neuf',
      place: 'operations.csv, row 2, column F (Status)',
      choices: ['waiting', 'running', 'onHold', 'done', 'cancelled'],
      likeliest: 'waiting',
    },
  ]);
  expect(problems[0].suggestion).toContain('option `answers: {"operations/Status/Neuf":"waiting"}`');
  expect(problems[0].suggestion).not.toContain('ignore');
});

test('strict turns a warning into a question', async () => {
  expect(ids(await refusal(readCsvs({ operations: WEEK }, { strict: true })))).toEqual([
    'operations/Run Hrs',
    'operations/Status/Neuf',
  ]);
});

test("a mapping serves next week's export, whatever its name and the order of its columns", async () => {
  const next = {
    operations: null,
    'week 11': 'Status,Run Hrs,Qty,Group,Step,Job\nNeuf,3,7,Milling,1,C\nDone,1,1,Turning,1,D',
  };
  const reading = await readCsvs(next, { mapping: await saved() });
  expect([routes(reading), warned(reading)]).toEqual(['C: Milling 180', '']);
  expect(reading.mapping.tables.find(({ is }) => is === 'operations').words.Status).toEqual({
    Neuf: 'waiting',
    Fini: 'done',
    Done: 'done',
  });
});

test('a heading or a word that the mapping has not met is asked about, unless it cannot matter', async () => {
  const mapping = await saved();
  const withColumn = (heading, value) => ({
    operations: `Job,Step,Group,Qty,Run Hrs,Status,${heading}\nA,1,Turning,10,2,Neuf,${value}`,
  });
  expect(ids(await refusal(readCsvs({ operations: WEEK.replace('Fini', 'Zorp') }, { mapping })))).toEqual([
    'operations/Status/Zorp',
  ]);
  expect((await refusal(readCsvs(withColumn('Setup', 5), { mapping }))).questions).toMatchObject([
    { id: 'operations/Setup', likeliest: 'setup' },
  ]);
  expect(warned(await readCsvs(withColumn('Customer', 'Acme'), { mapping }))).toBe('');
});

test('a column that the mapping expects, and the export lacks, is warned of', async () => {
  const operations = 'Job,Step,Group,Qty,Run Hrs\nA,1,Turning,10,2';
  expect(warned(await readCsvs({ operations }, { mapping: await saved() }))).toContain('expects "Status"');
});

test('flags override the mapping', async () => {
  const reading = await readCsvs({ operations: WEEK }, { mapping: await saved(), columns: { 'Run Hrs': 'run' } });
  expect(routes(reading)).toBe('A: Turning 1200');
});

test("what is wrong with this week's rows is warned of again next week", async () => {
  const operations = 'Job,Group,Duration\nA,Turning,0';
  const { mapping } = await readCsvs({ operations });
  expect(warned(await readCsvs({ operations }, { mapping }))).toContain('Nothing takes any time');
});

test('a mapping written by hand may name one column, and may leave rows out', async () => {
  const mapping = { tables: [{ columns: { Klus: 'job' }, rows: { Test: 'ignore' } }] };
  expect(routes(await readCsvs({ operations: 'Klus,Group,Duration\nA,Turning,5\nTest,Turning,9' }, { mapping }))).toBe(
    'A: Turning 5',
  );
});

test('a choice that does not exist is refused, with those that do', async () => {
  const { message } = await refusal(
    readCsvs({ operations: WEEK }, { answers: { 'operations/Status/Neuf': 'waitin' } }),
  );
  expect(message).toBe(
    'option `answers: "operations/Status/Neuf"`: "waitin" is none of the choices. Did you mean "waiting"?',
  );
});

test('headings and words such as __proto__ are only text', async () => {
  const operations = 'Job,Group,Duration,Status,__proto__\nA,Turning,5,constructor,x';
  const { mapping } = await readCsvs({ operations }, { answers: { 'operations/Status/constructor': 'waiting' } });
  expect(routes(await readCsvs({ operations }, { mapping: JSON.parse(JSON.stringify(mapping)) }))).toBe('A: Turning 5');
});

test('an export in a language that Shopcrew does not know comes through by questions alone', async () => {
  const tables = {
    operations: null,
    machines: null,
    skills: null,
    vienti:
      'Tilaus;Vaihe;Kuormitus;Kesto;Tila;Toimitus\nT1;10;Saha;0,5;Valmis;15.3.2027\nT1;20;Sorvi;1,5;Avoin;15.3.2027\nT2;10;Saha;0,75;Avoin;16.3.2027\nT2;20;Sorvi;1;Avoin;16.3.2027',
    koneet: 'Kone;Ryhmä\nSaha 1;Saha\nSorvi 1;Sorvi\nSorvi 2;Sorvi',
    taidot: 'Nimi;Saha;Sorvi\nAino;x;x\nEero;;x',
  };
  const known = { 'vienti/Tila': 'status', 'vienti/Tila/Valmis': 'done' };
  const answers = {};
  let reading;
  for (let round = 0; round < 5 && !reading?.shop; round++) {
    reading = await readCsvs(tables, { answers }).catch((error) => error);
    for (const { id, likeliest } of reading.questions ?? []) answers[id] = known[id] ?? likeliest;
  }
  expect(routes(reading)).toBe('T1: Sorvi 90; T2: Saha 45, Sorvi 60');
  expect(reading.shop.machineGroups.map(({ machines }) => machines.length)).toEqual([1, 2]);
  expect(reading.shop.workerGroups.map(({ id }) => id)).toEqual(['Aino', 'Eero']);
});

test.each(PROFILES.map((profile) => [profile.name, profile]))(
  'the profile of %s is a mapping, with roles that exist',
  (_, profile) => {
    const unknown = validateMapping(profile).tables.flatMap(({ is, columns = {} }) =>
      Object.values(columns).filter((role) => !(role in rolesOf(is))),
    );
    expect(unknown).toEqual([]);
  },
);
