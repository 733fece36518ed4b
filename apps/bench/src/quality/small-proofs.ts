import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plan } from '@shopcrew/core-model';
import { range } from '@shopcrew/primitives';
import { startTable } from '../markdown.ts';
import { runNode, SHOPCREW } from '../measure.ts';
import { randomSmallShop, SMALL_KINDS } from './small-shops.ts';

export interface SmallOptions {
  shops: number;
  seed: number;
  timeLimit: number;
}

/** How many random small shops of each kind the whole command proves optimal. */
export function proveSmallShops(folder: string, { shops, seed, timeLimit }: SmallOptions): void {
  const path = join(folder, 'shop.json');
  const row = startTable(['kind', 'shops', 'proved', 'seeds left open, with their gaps']);
  for (const kind of SMALL_KINDS) {
    const open = range(shops).flatMap((i) => {
      writeFileSync(path, JSON.stringify(randomSmallShop(kind, seed + i)));
      const { stdout } = runNode([SHOPCREW, 'plan', path, '--json', '--time-limit', String(timeLimit)]);
      const { optimal, lmax, lowerBound } = JSON.parse(stdout) as Plan;
      return optimal ? [] : `${seed + i} (${lmax - lowerBound})`;
    });
    row(kind, shops, shops - open.length, open.join(', '));
  }
}
