import { emitShop } from '../emit-shop.ts';
import { inputsOf, loadReading, type ShopFlags } from '../load-shop.ts';

export async function run(paths: string[], flags: ShopFlags & { out?: string }): Promise<void> {
  const { shop, goal, roster } = await loadReading(paths, flags, flags.json ?? flags.out === undefined);
  await emitShop(shop, { ...flags, goal, roster }, inputsOf(paths, flags));
  if (/\.xlsx$/i.test(flags.out ?? '')) return;
  if (goal !== undefined && goal !== 'latest') {
    process.stderr.write(`A shop file holds no goal: plan it with --goal ${goal}.\n`);
  }
  if (roster === 'shift') process.stderr.write('A shop file holds no roster: plan it with --roster shift.\n');
}
