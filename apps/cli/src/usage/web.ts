import type { Command } from 'commander';
import { onDemand } from './on-demand.ts';

export function addWeb(program: Command): void {
  program
    .command('web')
    .description('write the page that plans a dropped spreadsheet, and open it')
    .option('--out <file>', 'its name, or a folder for it (default: shopcrew.html)')
    .option('--no-open', 'only write it')
    .option('--json', 'print one JSON value and nothing else')
    .action(onDemand(() => import('../commands/web.ts')));
}
