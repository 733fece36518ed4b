import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { CHECKSUMS, checksumsOf } from '../src/checksums.js';
import { rememberedCommand } from '../src/remembered.js';
import { answersOf, compile, exportsOf, flagsOf, projectFrom, readJson, THIS_CHECKOUT, TYPES } from '../src/use.js';

/** Types that a program only hands in. They may come to allow more. */
const INPUTS = [
  'AdviceOptions',
  'Design',
  'FeasibilityOptions',
  'PlanOptions',
  'ReadOptions',
  'ShopChange',
  'StaffingInput',
];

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

function isUnder(paths, field) {
  return paths.some((path) => new RegExp(`^.${path}\\b`).test(field));
}

/** The paths that a schema names. */
function keysOf({ properties = {}, items }, path = '') {
  const own = Object.entries(properties).flatMap(([key, part]) => [
    `${path}.${key}`,
    ...keysOf(part, `${path}.${key}`),
  ]);
  return items ? keysOf(items, `${path}[]`) : own;
}

const releases = readdirSync('releases');
const projects = Object.fromEntries(releases.map((name) => [name, projectFrom(join('releases', name), THIS_CHECKOUT)]));
let compilerErrors;
let todaysFlags;

beforeAll(() => {
  const folders = Object.values(projects);
  for (const project of folders) {
    writeFileSync(join(project, 'types.ts'), typeChecks(readFileSync(join(project, 'released.d.ts'), 'utf8')));
  }
  const programs = folders.flatMap((project) => [join(project, 'program.ts'), join(project, 'types.ts')]);
  compilerErrors = compile(folders[0], ...programs);
  todaysFlags = flagsOf(folders[0]);
});

afterAll(() => Object.values(projects).forEach((project) => rmSync(project, { recursive: true })));

test("every release's types still fit, and its program compiles under strict", () => {
  expect(compilerErrors).toBe('');
});

test('the first release is recorded', () => {
  expect(releases).toContain('7ec8618');
});

test('the program that the next release will record names every export', () => {
  const imports = /import \{([^}]*)\} from 'shopcrew'/.exec(readFileSync('next/program.ts', 'utf8'))[1].match(/\w+/g);
  const names = exportsOf(readFileSync(join(THIS_CHECKOUT, TYPES), 'utf8')).map(({ name }) => name);
  expect(names.filter((name) => !imports.includes(name))).toEqual([]);
});

test.each([
  ['shop', '.input.json'],
  ['mapping', '.mapping.json'],
])('the files that the next release will record have every key of a %s', (kind, ending) => {
  const files = readdirSync('next').filter((file) => file.endsWith(ending));
  const used = new Set(['.$schema', '.version', ...files.flatMap((file) => fieldsOf(readJson('next', file)))]);
  expect(keysOf(readJson(THIS_CHECKOUT, `schema/${kind}.schema.json`)).filter((key) => !used.has(key))).toEqual([]);
});

describe.each(releases)('of release %s', (name) => {
  const release = join('releases', name);
  const project = projects[name];
  const files = readdirSync(release);
  const shops = files.filter((file) => file.endsWith('.shop.json')).map((file) => file.split('.')[0]);

  test('the files are as they were recorded', () => {
    expect(checksumsOf(release)).toBe(readFileSync(join(release, CHECKSUMS), 'utf8'));
  });

  test.each(shops)('the shop file and the workbook of %s open whole', (shop) => {
    expect(rememberedCommand(project, `convert ${shop}.shop.json`).output).toEqual(
      readJson(release, `${shop}.shop.json`),
    );
    expect(rememberedCommand(project, `convert ${shop}.shop.xlsx`).output).toEqual(
      readJson(release, `${shop}.workbook.json`),
    );
  });

  test.each(shops)('the plans of %s verify, against the shop file and the workbook', (shop) => {
    const sound = { status: 0, output: { valid: true, faults: [] } };
    expect(rememberedCommand(project, `verify ${shop}.shop.json ${shop}.all/plan.json`)).toMatchObject(sound);
    expect(rememberedCommand(project, `verify ${shop}.shop.xlsx ${shop}.auto/plan.json`)).toMatchObject(sound);
  });

  test('a new plan may replace the files that the release wrote', () => {
    expect(rememberedCommand(project, 'plan monday.shop.json --iterations 2 --out monday.all').status).toBe(0);
  });

  test('the program gives the same answers', () => {
    expect(answersOf(project)).toMatchObject(readJson(release, 'answers.json'));
  });

  test('every command still has its flags', () => {
    for (const [command, flags] of Object.entries(readJson(release, 'flags.json'))) {
      expect(todaysFlags[command]).toEqual(expect.arrayContaining(flags));
    }
  });

  const outputs = readJson(release, 'outputs.json');
  const commands = readJson(release, 'commands.json').map((command, i) => ({ ...command, ...outputs[i] }));
  test.each(commands)(
    '$args has the same exit status, fields and answers',
    ({ args, exact, varies = [], status, output }) => {
      const today = rememberedCommand(project, args);
      const answers = (value) => exact.map((path) => path.split('.').reduce((part, key) => part[key], value));
      const fields = new Set(fieldsOf(today.output));
      expect(today.status).toBe(status);
      expect(fieldsOf(output).filter((field) => !fields.has(field) && !isUnder(varies, field))).toEqual([]);
      expect(answers(today.output)).toMatchObject(answers(output));
    },
  );
});
