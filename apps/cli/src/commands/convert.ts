import type { Command } from 'commander';
import { emitShop } from '../emit-shop.ts';
import { loadShop, shopCommand, type ShopFlags } from '../shop-command.ts';

export function addConvert(program: Command): void {
  shopCommand(program, 'convert', 'turn any input into a shop file', 'ft10.txt --workers 5 --out shop.json')
    .option('--out <file>', 'write the shop there (default: print it)')
    .action(async (path: string, flags: ShopFlags & { out?: string }) => {
      await emitShop(await loadShop(path, flags), flags, [path]);
    });
}
