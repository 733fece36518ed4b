import type { Command } from 'commander';
import { feasibilityOption } from './arguments.ts';
import { onDemand } from './on-demand.ts';
import { shopCommand } from './shop-command.ts';

export function addAllocate(program: Command): void {
  shopCommand(program, 'allocate', 'find who should work where, without a schedule', 'shop.xlsx')
    .addOption(feasibilityOption())
    .action(onDemand(() => import('../commands/allocate.ts')));
}
