import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

export const CHECKSUMS = 'SHA256SUMS';

/** A line for each other file of the folder, as `sha256sum` prints it. */
export function checksumsOf(folder) {
  const digest = (name) =>
    createHash('sha256')
      .update(readFileSync(join(folder, name)))
      .digest('hex');
  return readdirSync(folder, { recursive: true })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => name !== CHECKSUMS && statSync(join(folder, name)).isFile())
    .sort()
    .map((name) => `${digest(name)}  ${name}\n`)
    .join('');
}
