import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test.each(['vite', 'rolldown'])('the package asks for the Node versions on which %s builds it', (tool) => {
  const enginesOf = (path) => JSON.parse(readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8')).engines;
  expect(enginesOf('package.json')).toEqual(enginesOf(`node_modules/${tool}/package.json`));
});
