import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { layers } from '../rules.js';

const ALLOWED = ['lbsa', '@shopcrew/lower-bound'];
/** The importer, the import, the rule that it breaks, and the importing file where that matters. */
const FORBIDDEN = [
  ['core-model', '@shopcrew/lbsa', 'layer-1-imports-only-lower-layers'],
  ['lower-bound', '@shopcrew/virtual-factory', 'layer-4-imports-only-lower-layers'],
  ['plan-checker', '@shopcrew/lower-bound', 'layer-3-imports-only-lower-layers'],
  ['plan-checker', '@shopcrew/core-model/indexed', 'checker-knows-no-indexed-form'],
  ['plan-checker', '@shopcrew/core-model/time', 'checker-has-its-own-clock'],
  ['core-model', './indexed/index.ts', 'indexed-form-has-its-own-entry', 'index'],
  ['spreadsheet', '@shopcrew/core-model', 'spreadsheet-knows-no-shop'],
  ['lbsa', '../../core-model/src/inner.ts', 'public-entry-points-only'],
  ['lbsa', '../../core-model/src/index.ts', 'packages-by-name-only'],
  ['lbsa', 'node:fs', 'runs-in-a-browser'],
];

/** Checks a workspace with our packages' manifests and empty files, and a file for each of these imports. */
function check(imports) {
  const root = mkdtempSync(join(tmpdir(), 'layers-'));
  mkdirSync(join(root, 'node_modules/@shopcrew'), { recursive: true });
  for (const name of layers.flat()) {
    const folder = join(root, 'packages', name);
    cpSync(`../../packages/${name}/package.json`, join(folder, 'package.json'));
    const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    for (const file of ['src/inner.ts', ...Object.values(exports)]) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), '');
    }
    symlinkSync(folder, join(root, 'node_modules/@shopcrew', name), 'junction');
  }
  const files = imports.map(([importer, , , file], i) => `packages/${importer}/src/${file ?? `import-${i}`}.ts`);
  imports.forEach(([, specifier], i) => writeFileSync(join(root, files[i]), `import '${specifier}';`));
  const cruiser = resolve('../../node_modules/dependency-cruiser/bin/dependency-cruise.mjs');
  const { status, stdout } = spawnSync(process.execPath, [cruiser, '-c', resolve('rules.js'), 'packages'], {
    cwd: root,
    encoding: 'utf8',
  });
  rmSync(root, { recursive: true });
  const errors = stdout.split('\n').filter((line) => line.includes('error '));
  return { status, errors: files.map((file) => errors.filter((line) => line.includes(`: ${file}`)).join('\n')) };
}

test('an import from a lower layer passes', () => {
  expect(check([ALLOWED]).status).toBe(0);
});

test('each forbidden import fails the check, by its own rule', () => {
  const { status, errors } = check(FORBIDDEN);
  expect(status).not.toBe(0);
  expect(errors).toEqual(FORBIDDEN.map(([, , rule]) => expect.stringContaining(rule)));
});

test("the architecture page's picture has every package, above those that it depends on", () => {
  const [, picture] = readFileSync('../../docs/architecture.md', 'utf8').split('```');
  const rows = picture.split('\n').map((line) => line.split(/ {2,}/));
  const rowOf = (name) => rows.findIndex((row) => row.includes(name));
  for (const name of layers.flat()) {
    const { dependencies = {} } = JSON.parse(readFileSync(`../../packages/${name}/package.json`, 'utf8'));
    const needed = Object.keys(dependencies).flatMap((each) => /^@shopcrew\/(.*)/.exec(each)?.[1] ?? []);
    expect(rowOf(name), name).toBeGreaterThan(0);
    expect(
      needed.filter((each) => rowOf(each) <= rowOf(name)),
      name,
    ).toEqual([]);
  }
});
