import { examineSkills } from '@shopcrew/planner';
import { skillsSummary } from '../display/skills-summary.ts';
import { loadShop, type ShopFlags } from '../load-shop.ts';
import { print } from '../print.ts';

export async function run(paths: string[], flags: ShopFlags): Promise<void> {
  const shop = await loadShop(paths, flags);
  const result = examineSkills(shop);
  print(flags, result, () => skillsSummary(shop, result));
}
