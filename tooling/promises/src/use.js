// Uses a built checkout of Shopcrew from outside, as a user's script or program would.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const THIS_CHECKOUT = fileURLToPath(new URL('../../..', import.meta.url));
export const TYPES = 'packages/node-api/dist/index.d.ts';

export function readJson(...path) {
  return JSON.parse(readFileSync(join(...path), 'utf8'));
}

/** A scratch copy of a folder, with the checkout installed in it as `shopcrew`. */
export function projectFrom(folder, checkout) {
  const project = mkdtempSync(join(tmpdir(), `shopcrew-${basename(folder)}-`));
  cpSync(folder, project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{"type": "module"}');
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(checkout, join(project, 'node_modules/shopcrew'), 'junction');
  return project;
}

function node(project, ...args) {
  return spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' });
}

export function command(project, ...args) {
  const { bin } = readJson(project, 'node_modules/shopcrew/package.json');
  return node(project, join('node_modules/shopcrew', bin.shopcrew), ...args);
}

/** `args` is a command line without quotes. */
export function jsonCommand(project, args) {
  const { status, stdout } = command(project, ...args.split(' '), '--json');
  return { status, output: JSON.parse(stdout) };
}

/** By command: the flags in its help. */
export function flagsOf(project) {
  const listed = (help, pattern) => [...help.matchAll(pattern)].map(([, name]) => name);
  const commands = listed(command(project, '--help').stdout, /^ {2}(\w+) \[options\]/gm);
  return Object.fromEntries(
    commands.map((name) => [name, listed(command(project, name, '--help').stdout, /^ {2}(--[\w-]+)/gm)]),
  );
}

/** Returns the compiler's errors, which are empty if all is well. */
export function compile(project, ...files) {
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const settings = '--strict --noUnusedLocals --skipDefaultLibCheck --module nodenext --target es2022';
  const { stdout, stderr } = node(project, compiler, ...settings.split(' '), ...files);
  return stdout + stderr;
}

/** What the compiled `program.ts` prints. */
export function answersOf(project) {
  const { status, stdout, stderr } = node(project, 'program.js');
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** The exports of a declaration file. */
export function exportsOf(declarations) {
  const entries = /^export \{(.*)\};$/m.exec(declarations)[1].trim().split(', ');
  return entries.map((entry) => ({ name: entry.split(' ').at(-1), isType: entry.startsWith('type ') }));
}
