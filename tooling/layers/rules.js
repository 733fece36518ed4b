// Rules for dependency-cruiser.
import { readFileSync } from 'node:fs';

/** A package imports only from the rows above its own. One that is not listed may neither import nor be imported. */
export const layers = [
  ['primitives'],
  ['core-model'],
  ['task-runner'],
  ['spreadsheet', 'plan-checker'],
  ['feasibility-psp', 'feasibility-ook', 'feasibility-transport', 'lower-bound', 'virtual-factory', 'shop-generator'],
  ['lbsa', 'shop-tables'],
  ['engine-core', 'table-mapping'],
  ['engine-bounds'],
  ['engine-classic', 'engine-search', 'engine-exact'],
  ['shop-io'],
  ['planner'],
  ['plan-analysis'],
  ['workforce-advice'],
  ['report'],
  ['report-views', 'node-api'],
];

/** The files that a package's manifest exports. */
function entryPoints(name) {
  const { exports } = JSON.parse(readFileSync(new URL(`../../packages/${name}/package.json`, import.meta.url), 'utf8'));
  return Object.values(exports).map((path) => `^packages/${name}/${path.slice('./'.length)}$`);
}

const folders = (names) => `^packages/(${names.join('|')})/`;
const own = '^((?:packages|apps)/[^/]+)/';
const INDEXED_FORM = '^packages/core-model/src/indexed/';
const rule = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    ...layers.map((names, layer) =>
      rule(
        `layer-${layer}-imports-only-lower-layers`,
        { path: folders(names) },
        { path: folders(layers.slice(layer).flat()), pathNot: '^packages/$1/' },
      ),
    ),
    rule('unlisted-package', { path: '^packages/', pathNot: folders(layers.flat()) }, {}),
    rule('unlisted-package-imported', {}, { path: '^packages/', pathNot: folders(layers.flat()) }),
    rule('nothing-imports-an-app', { path: own }, { path: '^apps/', pathNot: '^$1/' }),
    rule(
      'public-entry-points-only',
      { path: own },
      { path: '^packages/', pathNot: ['^$1/', ...layers.flat().flatMap(entryPoints)] },
    ),
    // The solvers are kept from the checker by the layers. The second rule closes the way round the first.
    rule('checker-knows-no-indexed-form', { path: '^packages/plan-checker/' }, { path: INDEXED_FORM }),
    rule(
      'checker-has-its-own-clock',
      { path: '^packages/plan-checker/src/' },
      { path: '^packages/core-model/src/time/', pathNot: '/wall-clock.ts$' },
    ),
    rule(
      'indexed-form-has-its-own-entry',
      { path: '^packages/core-model/src/(time/)?index.ts$' },
      { path: INDEXED_FORM },
    ),
    rule(
      'spreadsheet-knows-no-shop',
      { path: '^packages/spreadsheet/' },
      { path: '^packages/core-model/', pathNot: '^packages/core-model/src/time/' },
    ),
    rule('packages-by-name-only', { path: own }, { path: '^packages/', pathNot: '^$1/', dependencyTypes: ['local'] }),
    rule(
      'runs-in-a-browser',
      { path: '^(packages/[^/]+|apps/web)/src/', pathNot: '^packages/node-api/' },
      { dependencyTypes: ['core'] },
    ),
    rule(
      'source-imports-no-test-code',
      { path: '^(packages|apps)/[^/]+/src/' },
      { path: '^tooling/|^[^/]+/[^/]+/test/' },
    ),
    rule('no-cycle', {}, { circular: true }),
    // The report's built page is an asset, and need not exist yet.
    rule('no-undeclared-import', {}, { couldNotResolve: true, pathNot: '^@shopcrew/report-views/report.html' }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^((packages|apps)/[^/]+|[.][.])/dist/' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
