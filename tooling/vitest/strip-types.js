// A hook of Node's loader, which lets it import TypeScript. A source map keeps the line numbers of a stack trace true.
import { Buffer } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'rolldown/utils';

const SETTINGS = { sourcemap: true, tsconfig: false, typescript: { onlyRemoveTypeImports: true } };

export async function load(url, context, nextLoad) {
  if (!url.endsWith('.ts')) return nextLoad(url, context);
  const path = fileURLToPath(url);
  const { code, map, errors } = transformSync(path, readFileSync(path, 'utf8'), SETTINGS);
  if (errors.length > 0) throw new Error(errors[0].message);
  const inlineMap = `data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`;
  return { format: 'module', shortCircuit: true, source: `${code}\n//# sourceMappingURL=${inlineMap}` };
}
