// Rules for dependency-cruiser. A package that is not listed here may neither import nor be imported.
const layers = [
  ['primitives'],
  ['core-model'],
  ['spreadsheet'],
  ['plan-checker'],
  ['feasibility-psp', 'feasibility-ook', 'feasibility-transport', 'lower-bound', 'virtual-factory', 'shop-generator'],
  ['shop-tables'],
  ['lbsa', 'shop-io'],
  ['schedule-search'],
  ['allocation'],
  ['search-runner'],
  ['planner'],
  ['workforce-advice'],
  ['report'],
  ['node-api'],
];
const folders = (names) => `^packages/(${names.join('|')})/`;
const own = '^((?:packages|apps)/[^/]+)/';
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
      {
        path: '^packages/',
        pathNot: ['^$1/', '^packages/[^/]+/src/index.ts$', '^packages/[^/]+/src/[^/]+/index.ts$'],
      },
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
    rule('no-undeclared-import', {}, { couldNotResolve: true, pathNot: '^@shopcrew/report/report.html' }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^((packages|apps)/[^/]+|[.][.])/dist/' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
