import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));

/** tsdown settings for a bundle that holds all that it needs, so that the published package has no dependencies. */
export function nodeBundle(entry, more = {}) {
  return {
    entry,
    platform: 'node',
    target: 'node20',
    fixedExtension: false,
    dts: false,
    // jsonc-parser's CommonJS build loads its parts in a way that no bundler can follow.
    inputOptions: { resolve: { mainFields: ['module', 'main'] } },
    deps: { alwaysBundle: () => true, onlyBundle: false },
    define: { SHOPCREW_VERSION: JSON.stringify(version) },
    ...more,
  };
}

/** The search's thread, which `node-api` looks for beside the bundle that it is in. */
export const workerBundle = nodeBundle({
  worker: fileURLToPath(new URL('../../packages/node-api/src/worker.ts', import.meta.url)),
});
