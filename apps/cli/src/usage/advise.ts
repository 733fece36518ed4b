import { GOALS, ROSTERS } from '@shopcrew/core-model';
import { type Command, Option } from 'commander';
import { collectCost, parseNumber, withSearchOptions } from './arguments.ts';
import { onDemand } from './on-demand.ts';
import { shopCommand } from './shop-command.ts';

export function addAdvise(program: Command): void {
  withSearchOptions(
    shopCommand(
      program,
      'advise',
      'say what would help: training, hiring, floating, another shift or overtime',
      'shop.xlsx --avoidable-target 0 --out trained.xlsx',
    ),
  )
    .addOption(new Option('--goal <name>', 'what the moves are to make small, as for plan').choices(GOALS))
    .addOption(new Option('--roster <name>', 'as for plan; with shift there are moves, and no steps').choices(ROSTERS))
    .option('--target <lateness>', 'stop the steps at the cheapest way to this lateness: 0, 240 or 6h')
    .option('--avoidable-target <lateness>', 'the same, counting only the lateness that planning can change')
    .option('--train-cost <cost>', 'for one person to learn one group: 2, or 2,Milling=5 (default: 1)', collectCost)
    .option('--hire-cost <cost>', 'for one new person, written the same way (default: 10)', collectCost)
    .option('--overtime-cost <cost>', 'for one person to work one hour more (default: 0.1)', parseNumber)
    .option('--shift-cost <cost>', 'for one person to change shift (default: 0.5)', parseNumber)
    .option('--float-cost <cost>', 'for one person to float (default: 0.2)', parseNumber)
    .option('--out <file>', 'write the changed shop, as .xlsx or .json')
    .option('--step <n>', 'the step that --out writes (default: the last, but not a full crew)', parseNumber)
    .option('--move <n>', 'the move that --out writes (default, in a shop without steps: the first)', parseNumber)
    .action(onDemand(() => import('../commands/advise.ts')));
}
