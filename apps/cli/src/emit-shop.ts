import { describeShop, type Shop } from '@shopcrew/core-model';
import { prepareOutputs, writeAtomically } from '@shopcrew/node-api';
import { inputError, printable } from '@shopcrew/primitives';
import { formatJson, loadWriters } from '@shopcrew/shop-io';
import { print } from './shop-command.ts';

/** Fails early if a shop could not be written there. */
export async function prepareShopFile(path: string, inputs: string[]): Promise<void> {
  if (/\.(csv|xls|ods)$/i.test(path)) {
    throw inputError(path, 'A shop cannot be written in that form.', 'End the name in .xlsx or .json.');
  }
  await prepareOutputs([path], inputs);
}

export async function writeShopFile(path: string, shop: Shop): Promise<void> {
  await writeAtomically(
    path,
    /\.xlsx$/i.test(path) ? await (await loadWriters()).shopWorkbook(shop) : formatJson(shop),
  );
}

/** Writes a shop to `--out`, or prints it. */
export async function emitShop(
  shop: Shop,
  { out, json }: { out?: string; json?: boolean },
  inputs: string[],
): Promise<void> {
  if (out !== undefined) {
    await prepareShopFile(out, inputs);
    await writeShopFile(out, shop);
  }
  print({ json: json ?? out === undefined }, shop, () => [`Wrote ${printable(out ?? '')}: ${describeShop(shop)}.`]);
}
