// The public sets that need more than the classic shop, each file as a shop beside its best known makespan.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Shop, validateShop } from '@shopcrew/core-model';
import { inFile, inputError } from '@shopcrew/primitives';
import { parseShop } from '@shopcrew/shop-io';
import Papa from 'papaparse';
import { readAssembly, readFamilySetups, readFlexibleSetups, readScarceWorkers } from './set-formats.ts';

type Reader = (text: string, name: string) => Shop | Promise<Shop>;

const byCommand: Reader = async (text, name) => (await parseShop([{ name, bytes: Buffer.from(text) }])).shop;

const naming =
  (read: (text: string) => Shop): Reader =>
  (text, name) =>
    inFile(name, () => read(text));

const READERS = new Map<string, Reader>([
  ['flexible', byCommand],
  ['flexible-workers', byCommand],
  ['assembly', naming(readAssembly)],
  ['scarce-workers', naming(readScarceWorkers)],
  ['flexible-setups', readFlexibleSetups],
  ['family-setups', naming(readFamilySetups)],
]);

export const REAL_SETS = [...READERS.keys()];

export interface PublicShop {
  name: string;
  shop: Shop;
  /** The least makespan that anyone has reached. */
  best: number;
  /** The best known bound, or 0. */
  lower: number;
}

/** `folder` holds best-known.csv and a folder for each set. The files come in the order of their names. */
export async function readPublicSet(folder: string, set: string): Promise<PublicShop[]> {
  const read = READERS.get(set);
  if (!read) throw inputError(set, 'There is no such set.', `Use one of ${REAL_SETS.join(', ')}.`);
  const known = readFileSync(join(folder, 'best-known.csv'), 'utf8');
  const rows = Papa.parse<Record<string, string>>(known, { header: true })
    .data.filter((row) => row.set === set)
    .sort((a, b) => a.file.localeCompare(b.file, 'en', { numeric: true }));
  if (rows.length === 0) throw inputError('best-known.csv', `It has no row for ${set}.`, 'Leave the set out.');
  const shops: PublicShop[] = [];
  for (const { file, lower, upper } of rows) {
    const shop = await read(readFileSync(join(folder, set, file), 'utf8'), file);
    shops.push({ name: file, shop: inFile(file, () => validateShop(shop)), best: Number(upper), lower: Number(lower) });
  }
  return shops;
}
