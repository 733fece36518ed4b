import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';

/** Checks a small workspace in which `importer` has one import. */
function check(importer, specifier) {
  const root = mkdtempSync(join(tmpdir(), 'layers-'));
  mkdirSync(join(root, 'node_modules/@shopcrew'), { recursive: true });
  for (const name of ['core-model', 'lower-bound', 'virtual-factory', 'lbsa']) {
    const folder = join(root, 'packages', name);
    mkdirSync(join(folder, 'src'), { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ name, exports: './src/index.ts' }));
    writeFileSync(join(folder, 'src/inner.ts'), '');
    writeFileSync(join(folder, 'src/index.ts'), name === importer ? `import '${specifier}';` : '');
    symlinkSync(folder, join(root, 'node_modules/@shopcrew', name), 'junction');
  }
  const cruiser = resolve('../../node_modules/dependency-cruiser/bin/dependency-cruise.mjs');
  const run = spawnSync(process.execPath, [cruiser, '-c', resolve('rules.js'), 'packages'], {
    cwd: root,
    encoding: 'utf8',
  });
  rmSync(root, { recursive: true });
  return run;
}

test('an import from a lower layer passes', () => {
  expect(check('lbsa', '@shopcrew/lower-bound').status).toBe(0);
});

test.each([
  ['core-model', '@shopcrew/lbsa', 'layer-1-imports-only-lower-layers'],
  ['lower-bound', '@shopcrew/virtual-factory', 'layer-4-imports-only-lower-layers'],
  ['lbsa', '../../core-model/src/inner.ts', 'public-entry-points-only'],
  ['lbsa', '../../core-model/src/index.ts', 'packages-by-name-only'],
  ['lbsa', 'node:fs', 'runs-in-a-browser'],
])('%s may not import %s', (importer, specifier, rule) => {
  const run = check(importer, specifier);
  expect(run.status).not.toBe(0);
  expect(run.stdout).toContain(rule);
});
