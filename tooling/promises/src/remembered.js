// Releases have most commands and many files in common, and a command takes a process. So each is run once.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { checksumsOf } from './checksums.js';
import { jsonCommand } from './use.js';

const WRITES = /^init | --(out|save-mapping) /;
const results = new Map();

function contentOf(path) {
  if (!existsSync(path)) return null;
  return statSync(path).isDirectory() ? checksumsOf(path) : readFileSync(path, 'latin1');
}

/** As `jsonCommand`, but with the earlier result if the same command has read the same bytes, and writes nothing. */
export function rememberedCommand(project, args) {
  if (WRITES.test(args)) return jsonCommand(project, args);
  const key = JSON.stringify([args, ...args.split(' ').map((word) => contentOf(join(project, word)))]);
  if (!results.has(key)) results.set(key, jsonCommand(project, args));
  return results.get(key);
}
