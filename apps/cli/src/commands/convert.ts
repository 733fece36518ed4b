import type { Command } from 'commander';
import { emitShop } from '../emit-shop.ts';
import { loadReading, type ShopFlags } from '../load-shop.ts';
import { shopCommand } from '../shop-command.ts';

export function addConvert(program: Command): void {
  shopCommand(
    program,
    'convert',
    'turn any input into a shop file or a workbook',
    'ft10.txt --workers 5 --out shop.json',
  )
    .option('--out <file>', 'write it there, as a workbook if the name ends in .xlsx (default: print it)')
    .action(async (paths: string[], flags: ShopFlags & { out?: string }) => {
      const { shop, goal } = await loadReading(paths, flags, flags.json ?? flags.out === undefined);
      await emitShop(shop, { ...flags, goal }, paths);
      if (goal !== undefined && goal !== 'latest' && !/\.xlsx$/i.test(flags.out ?? '')) {
        process.stderr.write(`A shop file holds no goal: plan it with --goal ${goal}.\n`);
      }
    });
}
