import type { Command } from 'commander';
import { withReadOptions } from './shop-command.ts';
import { onDemand } from './on-demand.ts';

export function addInit(program: Command): void {
  const command = program
    .command('init')
    .description('write a small filled-in workbook to edit, or the tables that an export lacks')
    .argument('[file]', 'its name, or a folder for it', 'shop.xlsx')
    .option(
      '--from <export>',
      'write only the machines and skills, for the work centres in it; may be repeated',
      (path: string, earlier?: string[]) => [...(earlier ?? []), path],
    )
    .option('--out <file>', 'the same as the argument')
    .option('--json', 'print one JSON value and nothing else');
  withReadOptions(command, false).action(onDemand(() => import('../commands/init.ts')));
}
