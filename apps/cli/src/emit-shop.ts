import { describeShop, type Shop } from '@shopcrew/core-model';
import { type Output, prepareOutputs, writeOutput } from '@shopcrew/node-api';
import { inputError, printable } from '@shopcrew/primitives';
import { formatJson, loadWriters } from '@shopcrew/shop-io';
import { print } from './shop-command.ts';

/** Fails early if a shop could not be written there. */
export async function prepareShopFile(output: Output, inputs: string[]): Promise<void> {
  if (/\.(csv|xls|ods)$/i.test(output.path)) {
    throw inputError(output.path, 'A shop cannot be written in that form.', 'End the name in .xlsx or .json.');
  }
  await prepareOutputs([output], inputs);
}

export async function writeShopFile(output: Output, shop: Shop): Promise<void> {
  const content = /\.xlsx$/i.test(output.path) ? await (await loadWriters()).shopWorkbook(shop) : formatJson(shop);
  await writeOutput(output, content);
}

/** Writes a shop to `--out`, or prints it. */
export async function emitShop(
  shop: Shop,
  { out, json }: { out?: string; json?: boolean },
  inputs: string[],
): Promise<void> {
  if (out !== undefined) {
    const output = { path: out, isNamed: true };
    await prepareShopFile(output, inputs);
    await writeShopFile(output, shop);
  }
  print({ json: json ?? out === undefined }, shop, () => [`Wrote ${printable(out ?? '')}: ${describeShop(shop)}.`]);
}
