import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sum } from '@shopcrew/primitives';
import { smallShop } from '@shopcrew/testing';
import { expect, onTestFinished, test } from 'vitest';

test("allocate loads little code for a shop with only the thesis's keys", () => {
  const cwd = mkdtempSync(join(tmpdir(), 'shopcrew-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'shop.json'), JSON.stringify(smallShop()));
  const command = fileURLToPath(new URL('../dist/shopcrew.js', import.meta.url));
  // V8's record of coverage lists every script that was loaded.
  const coverage = join(cwd, 'coverage');
  const env = { ...process.env, NODE_V8_COVERAGE: coverage };
  execFileSync(process.execPath, [command, 'allocate', 'shop.json', '--json'], { cwd, env });
  const { result } = JSON.parse(readFileSync(join(coverage, readdirSync(coverage)[0]), 'utf8'));
  const urls = result.map(({ url }) => url);
  const files = urls.filter((url) => url.startsWith('file:')).map((url) => fileURLToPath(url));

  expect(files).toContain(command);
  expect(sum(files.map((file) => statSync(file).size))).toBeLessThan(150_000);
  expect(urls).not.toContain('node:child_process');
});
