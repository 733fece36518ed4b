import { emitShop } from '../emit-shop.ts';
import { inputsOf, loadReading, type ShopFlags } from '../load-shop.ts';

export async function run(paths: string[], flags: ShopFlags & { out?: string }): Promise<void> {
  const { shop, goal } = await loadReading(paths, flags, flags.json ?? flags.out === undefined);
  await emitShop(shop, { ...flags, goal }, inputsOf(paths, flags));
  if (goal !== undefined && goal !== 'latest' && !/\.xlsx$/i.test(flags.out ?? '')) {
    process.stderr.write(`A shop file holds no goal: plan it with --goal ${goal}.\n`);
  }
}
