import { allocateShop, type FeasibilityOptions, withAvoidable } from '@shopcrew/allocation';
import type { Command } from 'commander';
import { feasibilityOption } from '../arguments.ts';
import { allocationSummary } from '../display/allocation-summary.ts';
import { forShop } from '../failure.ts';
import { loadShop, type ShopFlags } from '../load-shop.ts';
import { print, shopCommand } from '../shop-command.ts';

export function addAllocate(program: Command): void {
  shopCommand(program, 'allocate', 'find who should work where, without a schedule', 'shop.xlsx')
    .addOption(feasibilityOption())
    .action(async (paths: string[], flags: ShopFlags & FeasibilityOptions) => {
      const shop = await loadShop(paths, flags);
      const options = { feasibility: flags.feasibility };
      const result = await forShop(shop, () => withAvoidable(shop, (each) => allocateShop(each, options)));
      print(flags, result, () => allocationSummary(shop, result));
    });
}
