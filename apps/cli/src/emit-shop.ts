import { describeShop, inputError, printable, type Shop } from '@shopcrew/core-model';
import { prepareOutputs, writeAtomically } from '@shopcrew/node-api';
import { formatJson, loadWriters } from '@shopcrew/shop-io';
import { print } from './shop-command.ts';

/** Writes a shop to `--out`, or prints it. */
export async function emitShop(
  shop: Shop,
  { out, json }: { out?: string; json?: boolean },
  inputs: string[],
): Promise<void> {
  if (out !== undefined) {
    if (/\.(csv|xls|ods)$/i.test(out))
      throw inputError(out, 'A shop cannot be written in that form.', 'End the name in .xlsx or .json.');
    await prepareOutputs([out], inputs);
    await writeAtomically(
      out,
      /\.xlsx$/i.test(out) ? await (await loadWriters()).shopWorkbook(shop) : formatJson(shop),
    );
  }
  print({ json: json ?? out === undefined }, shop, () => [`Wrote ${printable(out ?? '')}: ${describeShop(shop)}.`]);
}
