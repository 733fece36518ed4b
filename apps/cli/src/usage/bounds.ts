import type { Command } from 'commander';
import { onDemand } from './on-demand.ts';
import { shopCommand } from './shop-command.ts';

export function addBounds(program: Command): void {
  shopCommand(program, 'bounds', "show each machine group's bound with 1, 2, … workers", 'shop.xlsx').action(
    onDemand(() => import('../commands/bounds.ts')),
  );
}
