// node record.js NAME [CHECKOUT] stores what a built checkout writes and answers for `next/`, as `releases/NAME`.
import { cpSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CHECKSUMS, checksumsOf } from './checksums.js';
import {
  answersOf,
  command,
  compile,
  flagsOf,
  jsonCommand,
  projectFrom,
  readJson,
  THIS_CHECKOUT,
  TYPES,
} from './use.js';

const [name, given = THIS_CHECKOUT] = process.argv.slice(2);
const checkout = resolve(given);
const next = join(THIS_CHECKOUT, 'tooling/promises/next');
const release = join(THIS_CHECKOUT, 'tooling/promises/releases', name);
if (existsSync(release)) throw new Error(`Release ${name} is recorded already, and is never recorded again.`);

const project = projectFrom(next, checkout);
const kept = readdirSync(next).filter((file) => !file.endsWith('.input.json'));

function store(path, ...args) {
  const { status, stderr } = command(project, ...args, '--out', path);
  if (status !== 0) throw new Error(stderr);
  kept.push(path);
}

function storePlan(path, ...args) {
  store(path, 'plan', ...args, '--iterations', '20');
  // The report is never read back, and most of it is other people's code.
  rmSync(join(project, path, 'report.html'));
}

function storeJson(path, value) {
  writeFileSync(join(project, path), `${JSON.stringify(value)}\n`);
  kept.push(path);
}

const EXPORT = ['export.csv', '--start', '2027-03-01T08:00', '--answer', 'export/Status/Zorp=done'];
/** The goal of a shop's second plan, if it is not the default. */
const GOALS = { monday: 'count', real: 'total' };

for (const input of readdirSync(next).filter((file) => file.endsWith('.input.json'))) {
  const [shop] = input.split('.');
  store(`${shop}.shop.json`, 'convert', input);
  store(`${shop}.shop.xlsx`, 'convert', input);
  storeJson(`${shop}.workbook.json`, jsonCommand(project, `convert ${shop}.shop.xlsx`).output);
  for (const float of ['auto', 'all']) {
    const goal = float === 'all' && GOALS[shop] ? ['--goal', GOALS[shop]] : [];
    storePlan(`${shop}.${float}`, input, '--float', float, ...goal);
  }
}
// This plan carries warnings.
storePlan('export.plan', ...EXPORT, '--save-mapping', 'export.mapping.json');
kept.push('export.mapping.json');

const errors = compile(project, 'program.ts');
if (errors !== '') throw new Error(errors);
storeJson('answers.json', answersOf(project));
storeJson('flags.json', flagsOf(project));
storeJson(
  'outputs.json',
  readJson(next, 'commands.json').map(({ args }) => jsonCommand(project, args)),
);

for (const path of kept) cpSync(join(project, path), join(release, path), { recursive: true });
cpSync(join(checkout, TYPES), join(release, 'released.d.ts'));
writeFileSync(join(release, CHECKSUMS), checksumsOf(release));
rmSync(project, { recursive: true });
