import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { prepareOutputs, writeOutput } from '@shopcrew/node-api';
import { InputError, inputError, joinWords, printable } from '@shopcrew/primitives';
import { loadWriters, parseReview } from '@shopcrew/shop-io';
import { load, type ShopFlags } from '../load-shop.ts';
import { print } from '../print.ts';

interface Flags extends ShopFlags {
  out?: string;
  from?: string[];
}

async function tablesFor(paths: string[], flags: Flags): Promise<{ content: Uint8Array; tables: string[] }> {
  const { input, outcome } = await load(paths, flags);
  if (outcome instanceof InputError) throw outcome;
  const { assumed } = await parseReview(...input);
  if (assumed.length === 0) {
    throw inputError('--from', 'These files have the machines and the skills already.', 'Plan them as they are.');
  }
  return { content: await (await loadWriters()).missingTables(outcome.shop, assumed), tables: assumed };
}

export async function run(argument: string, flags: Flags): Promise<void> {
  const given = flags.out ?? argument;
  const file = /\.xlsx$/i.test(given) ? given : join(given, 'shop.xlsx');
  if (existsSync(file)) throw inputError(file, 'It exists already, and is left as it is.', 'Give another name.');
  const { from } = flags;
  const missing = from && (await tablesFor(from, flags));
  const output = { path: file, isNamed: false };
  await prepareOutputs([output]);
  await writeOutput(output, missing?.content ?? (await (await loadWriters()).templateWorkbook()));
  const next = missing ? ` with the ${joinWords(missing.tables)}. Correct it` : '. Put your own shop in it';
  const inputs = [...(from ?? []), file].map((path) => printable(/[^\w./\\:-]/.test(path) ? `"${path}"` : path));
  print(flags, { file, tables: missing?.tables }, () => [
    `Wrote ${printable(file)}${next}, then run:\n  shopcrew plan ${inputs.join(' ')} --out plan`,
  ]);
}
