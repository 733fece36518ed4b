// The yardstick's shops, all on shifts. Both builds read the same files.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { inputError, quote, suggestName } from '@shopcrew/primitives';
import { generateShop } from '@shopcrew/shop-generator';
import { THIS_BUILD } from '../measure.ts';

/** A search is tuned on the first three, and judged on the others. */
const GENERATED = {
  'tune-60': { seed: 1, jobs: 60 },
  'tune-150': { seed: 2, jobs: 150 },
  'tune-400': { seed: 3, jobs: 400 },
  'report-60': { seed: 101, jobs: 60 },
  'report-150': { seed: 102, jobs: 150 },
  'report-400': { seed: 103, jobs: 400 },
};

/** The example without its roster, so that every shop has the roster that the flags give it. */
function exampleIn(scratch: string): string {
  const folder = join(scratch, 'cnc-shop');
  cpSync(join(THIS_BUILD, 'examples/cnc-shop'), folder, { recursive: true });
  const settings = join(folder, 'settings.csv');
  writeFileSync(settings, readFileSync(settings, 'utf8').replace(/^roster,.*\r?\n/m, ''));
  return folder;
}

/** Paths by name: the folder's shop files, the example, and generated shops, which are written to `scratch`. */
export function listShops(folder: string | undefined, scratch: string): Map<string, string> {
  const shops = new Map<string, string>();
  if (folder !== undefined) {
    const files = readdirSync(folder).filter((file) => file.endsWith('.json') && !file.endsWith('.plan.json'));
    for (const file of files.sort()) shops.set(basename(file, '.json'), join(folder, file));
  }
  shops.set('cnc-shop', exampleIn(scratch));
  for (const [name, design] of Object.entries(GENERATED)) {
    const path = join(scratch, `${name}.json`);
    writeFileSync(path, JSON.stringify(generateShop({ ...design, twoShifts: true })));
    shops.set(name, path);
  }
  return shops;
}

/** A name may stop at a hyphen: `tune` chooses `tune-60` and its like. */
export function chooseShops(all: string[], wanted = all): string[] {
  const chosen = wanted.flatMap((given) => {
    const names = all.includes(given) ? [given] : all.filter((name) => name.startsWith(`${given}-`));
    if (names.length === 0) throw inputError('--shops', `There is no shop ${quote(given)}.`, suggestName(given, all));
    return names;
  });
  return [...new Set(chosen)];
}
