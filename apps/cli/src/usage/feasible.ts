import type { Command } from 'commander';
import { feasibilityOption, staffingOption } from './arguments.ts';
import { onDemand } from './on-demand.ts';
import { shopCommand } from './shop-command.ts';

export function addFeasible(program: Command): void {
  shopCommand(program, 'feasible', 'ask whether the people can fill a staffing', 'shop.xlsx --staffing 3,6,7,4,5')
    .addOption(staffingOption('the number of people in each group').makeOptionMandatory())
    .addOption(feasibilityOption())
    .action(onDemand(() => import('../commands/feasible.ts')));
}
