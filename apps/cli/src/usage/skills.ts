import type { Command } from 'commander';
import { onDemand } from './on-demand.ts';
import { shopCommand } from './shop-command.ts';

export function addSkills(program: Command): void {
  shopCommand(program, 'skills', 'show the skill matrix, its weak spots, and what its limits cost', 'shop.xlsx').action(
    onDemand(() => import('../commands/skills.ts')),
  );
}
