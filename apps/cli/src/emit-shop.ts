import { basename } from 'node:path';
import { describeShop, type Shop } from '@shopcrew/core-model';
import { type Inputs, type Output, prepareOutputs, writeOutput } from '@shopcrew/node-api';
import { inputError, printable } from '@shopcrew/primitives';
import { formatJson, loadWriters, MAPPING_NAME } from '@shopcrew/shop-io';
import type { PlanSettings } from '@shopcrew/shop-tables';
import { isSpreadsheetName } from './file-names.ts';
import { print } from './print.ts';

/** Fails early if a shop could not be written there. */
export async function prepareShopFile(output: Output, inputs?: Inputs): Promise<void> {
  if (isSpreadsheetName(output.path) && !/\.xlsx$/i.test(output.path)) {
    throw inputError(output.path, 'A shop cannot be written in that form.', 'End the name in .xlsx or .json.');
  }
  await prepareOutputs([output], inputs);
  if (basename(output.path).toLowerCase() === MAPPING_NAME) {
    throw inputError(output.path, 'A file of that name is read as the mapping of its folder.', 'Choose another name.');
  }
}

/** A workbook keeps the goal and the roster too. */
export async function writeShopFile(output: Output, shop: Shop, settings?: PlanSettings): Promise<void> {
  const content = /\.xlsx$/i.test(output.path)
    ? await (await loadWriters()).shopWorkbook(shop, settings)
    : formatJson(shop);
  await writeOutput(output, content);
}

/** Writes a shop to `--out`, or prints it. */
export async function emitShop(
  shop: Shop,
  { out, json, goal, roster }: PlanSettings & { out?: string; json?: boolean },
  inputs?: Inputs,
): Promise<void> {
  if (out !== undefined) {
    const output = { path: out, isNamed: true };
    await prepareShopFile(output, inputs);
    await writeShopFile(output, shop, { goal, roster });
  }
  print({ json: json ?? out === undefined }, shop, () => [`Wrote ${printable(out ?? '')}: ${describeShop(shop)}.`]);
}
