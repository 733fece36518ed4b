import type { Command } from 'commander';
import { onDemand } from './on-demand.ts';
import { shopCommand } from './shop-command.ts';

export function addConvert(program: Command): void {
  shopCommand(
    program,
    'convert',
    'turn any input into a shop file or a workbook',
    'ft10.txt --workers 5 --out shop.json',
  )
    .option('--out <file>', 'write it there, as a workbook if the name ends in .xlsx (default: print it)')
    .action(onDemand(() => import('../commands/convert.ts')));
}
