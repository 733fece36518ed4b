import type { Command } from 'commander';
import { onDemand } from './on-demand.ts';
import { shopCommand } from './shop-command.ts';

export function addRead(program: Command): void {
  shopCommand(
    program,
    'read',
    'show how your tables are read, and plan nothing',
    'export.xlsx --save-mapping shopcrew.mapping.json',
  ).action(onDemand(() => import('../commands/read.ts')));
}
