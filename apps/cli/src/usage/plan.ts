import { GOALS, ROSTERS } from '@shopcrew/core-model';
import { type Command, Option } from 'commander';
import { feasibilityOption, parseFloaters, staffingOption, withSearchOptions } from './arguments.ts';
import { onDemand } from './on-demand.ts';
import { shopCommand } from './shop-command.ts';

export function addPlan(program: Command): void {
  withSearchOptions(
    shopCommand(
      program,
      'plan',
      'allocate the people, schedule the work, and prove how good the plan is',
      'shop.xlsx --out week-10',
    ),
  )
    .addOption(
      new Option(
        '--goal <name>',
        "what to make small: the lateness of the latest job, the total lateness, or the count of late jobs (default: the tables' setting, or latest)",
      ).choices(GOALS),
    )
    .addOption(
      new Option(
        '--roster <name>',
        "how long a person keeps one group: for the whole plan, or for a shift (default: the tables' setting, or plan)",
      ).choices(ROSTERS),
    )
    .option('--out <dir>', 'write the plan, the schedule, a workbook and a report there')
    .option(
      '--float <who>',
      'who may change group: auto (as few as the shop needs; the default), none, all, or Ana,Bilal',
      parseFloaters,
    )
    .addOption(staffingOption('fix the number of people in each group'))
    .addOption(
      new Option('--method <name>', 'thesis is LBSA, then the plain Virtual Factory (default: best)').choices([
        'best',
        'thesis',
      ]),
    )
    .addOption(feasibilityOption())
    .action(onDemand(() => import('../commands/plan.ts')));
}
