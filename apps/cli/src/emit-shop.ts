import { describeShop, printable, type Shop } from '@shopcrew/core-model';
import { prepareOutputs, writeAtomically } from '@shopcrew/node-api';
import { formatJson } from '@shopcrew/shop-io';
import { print } from './shop-command.ts';

/** Writes a shop to `--out`, or prints it. */
export async function emitShop(
  shop: Shop,
  { out, json }: { out?: string; json?: boolean },
  inputs: string[],
): Promise<void> {
  if (out !== undefined) {
    await prepareOutputs([out], inputs);
    await writeAtomically(out, formatJson(shop));
  }
  print({ json: json ?? out === undefined }, shop, () => [`Wrote ${printable(out ?? '')}: ${describeShop(shop)}.`]);
}
