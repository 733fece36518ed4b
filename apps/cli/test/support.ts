import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { smallShop } from '@shopcrew/testing';
import { onTestFinished } from 'vitest';

export const COMMAND = fileURLToPath(new URL('../dist/shopcrew.js', import.meta.url));

/** A scratch folder that holds `shop.json` and any other files, in which the built command runs. */
export function workspace(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'shopcrew-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const write = (name, content) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), typeof content === 'string' ? content : JSON.stringify(content));
  };
  for (const [name, content] of Object.entries({ 'shop.json': smallShop(), ...files })) write(name, content);
  const run = (...args) =>
    spawnSync(process.execPath, [COMMAND, ...args], { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 });
  const json = (...args) => {
    const { status, stdout } = run(...args, '--json');
    return { status, ...JSON.parse(stdout) };
  };
  return { cwd, run, json, write, read: (name) => readFileSync(join(cwd, name), 'utf8') };
}
