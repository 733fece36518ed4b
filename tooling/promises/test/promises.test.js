import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { CHECKSUMS, checksumsOf } from '../src/checksums.js';
import {
  answersOf,
  compile,
  exportsOf,
  flagsOf,
  jsonCommand,
  projectFrom,
  readJson,
  THIS_CHECKOUT,
  TYPES,
} from '../src/use.js';

/** Types that a program only hands in. They may come to allow more. */
const INPUTS = ['AdviceOptions', 'Design', 'FeasibilityOptions', 'PlanOptions', 'ReadOptions', 'StaffingInput'];

/** A program that compiles only if a value of each released type fits today's, and today's fits the released one. */
function typeChecks(declarations) {
  const lines = exportsOf(declarations).flatMap(({ name, isType }) => {
    if (!isType) return [`export const ${name}: Open<typeof Released.${name}> = Today.${name};`];
    const given = `export const given${name} = (value: Released.${name}): Today.${name} => value;`;
    const got = `export const got${name} = (value: Today.${name}): Open<Released.${name}> => value;`;
    return INPUTS.includes(name) ? [given] : [given, got];
  });
  return [
    "import * as Today from 'shopcrew';",
    "import type * as Released from './released.js';",
    // A new rule of the checker has a new name.
    'type Open<T> = T extends (...args: infer A) => infer R ? (...args: A) => Open<R>',
    "  : T extends Released.Fault ? Omit<T, 'rule'> & { rule: string }",
    "  : T extends Released.Verification ? Omit<T, 'faults'> & { faults: Open<Released.Fault>[] } : T;",
    ...lines,
  ].join('\n');
}

/** The paths of a JSON value, each with the kind of value there. All the items of a list have one path. */
function fieldsOf(value, path = '') {
  if (value === null) return [path];
  if (Array.isArray(value)) return [path, ...value.flatMap((item) => fieldsOf(item, `${path}[]`))];
  if (typeof value !== 'object') return [path, `${path}: ${typeof value}`];
  return [path, ...Object.entries(value).flatMap(([key, field]) => fieldsOf(field, `${path}.${key}`))];
}

const releases = readdirSync('releases');

test('the first release is recorded', () => {
  expect(releases).toContain('7ec8618');
});

test('the program that the next release will record names every export', () => {
  const imports = /import \{([^}]*)\} from 'shopcrew'/.exec(readFileSync('next/program.ts', 'utf8'))[1].match(/\w+/g);
  const names = exportsOf(readFileSync(join(THIS_CHECKOUT, TYPES), 'utf8')).map(({ name }) => name);
  expect(names.filter((name) => !imports.includes(name))).toEqual([]);
});

describe.each(releases)('of release %s', (name) => {
  const release = join('releases', name);
  const project = projectFrom(release, THIS_CHECKOUT);
  const files = readdirSync(release);
  const shops = files.filter((file) => file.endsWith('.shop.json')).map((file) => file.split('.')[0]);
  afterAll(() => rmSync(project, { recursive: true }));

  test('the files are as they were recorded', () => {
    expect(checksumsOf(release)).toBe(readFileSync(join(release, CHECKSUMS), 'utf8'));
  });

  test.each(shops)('the shop file and the workbook of %s open whole', (shop) => {
    expect(jsonCommand(project, `convert ${shop}.shop.json`).output).toEqual(readJson(release, `${shop}.shop.json`));
    expect(jsonCommand(project, `convert ${shop}.shop.xlsx`).output).toEqual(
      readJson(release, `${shop}.workbook.json`),
    );
  });

  test.each(shops)('the plans of %s verify, against the shop file and the workbook', (shop) => {
    const sound = { status: 0, output: { valid: true, faults: [] } };
    expect(jsonCommand(project, `verify ${shop}.shop.json ${shop}.all/plan.json`)).toMatchObject(sound);
    expect(jsonCommand(project, `verify ${shop}.shop.xlsx ${shop}.auto/plan.json`)).toMatchObject(sound);
  });

  test('a new plan may replace the files that the release wrote', () => {
    expect(jsonCommand(project, 'plan monday.shop.json --iterations 2 --out monday.all').status).toBe(0);
  });

  test('every type still fits, and the program compiles under strict and gives the same answers', () => {
    writeFileSync(join(project, 'types.ts'), typeChecks(readFileSync(join(release, 'released.d.ts'), 'utf8')));
    expect(compile(project, 'program.ts', 'types.ts')).toBe('');
    expect(answersOf(project)).toMatchObject(readJson(release, 'answers.json'));
  });

  test('every command still has its flags', () => {
    const today = flagsOf(project);
    for (const [command, flags] of Object.entries(readJson(release, 'flags.json'))) {
      expect(today[command]).toEqual(expect.arrayContaining(flags));
    }
  });

  const outputs = readJson(release, 'outputs.json');
  const commands = readJson(release, 'commands.json').map((command, i) => ({ ...command, ...outputs[i] }));
  test.each(commands)('$args has the same exit status, fields and answers', ({ args, exact, status, output }) => {
    const today = jsonCommand(project, args);
    const answers = (value) => exact.map((path) => path.split('.').reduce((part, key) => part[key], value));
    const fields = new Set(fieldsOf(today.output));
    expect(today.status).toBe(status);
    expect(fieldsOf(output).filter((field) => !fields.has(field))).toEqual([]);
    expect(answers(today.output)).toMatchObject(answers(output));
  });
});
