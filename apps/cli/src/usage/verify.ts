import type { Command } from 'commander';
import { onDemand } from './on-demand.ts';
import { shopCommand } from './shop-command.ts';

export function addVerify(program: Command): void {
  shopCommand(program, 'verify', 'recheck any plan, rule by rule', 'shop.xlsx week-10/plan.json')
    .usage('[options] <shop...> <plan>')
    .action(onDemand(() => import('../commands/verify.ts')));
}
