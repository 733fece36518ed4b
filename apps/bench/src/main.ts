import { InputError } from '@shopcrew/core-model';
import { Command, CommanderError, Option } from 'commander';
import { describeMachine, inScratchFolder } from './measure.ts';
import { planPublicFiles, PUBLIC_SETS } from './public-files.ts';
import { allocationInProcess, wholeCommands } from './speed/allocation.ts';
import { simulationSpeed } from './speed/simulation.ts';

const program = new Command('npm run bench --')
  .description('Measures Shopcrew. Run it with nothing else on the machine.')
  .hook('preAction', () => console.error(describeMachine()))
  .exitOverride();

program
  .command('speed')
  .description('time and memory of the allocation, the simulation and the command')
  .action(async () => {
    allocationInProcess();
    simulationSpeed();
    await inScratchFolder(wholeCommands);
  });

program
  .command('public')
  .description('plan the public benchmark files, and compare with the best known values')
  .argument('<folder>', 'holds best-known.csv and a folder for each set')
  .addOption(new Option('--sets <names...>', 'which to plan').choices(PUBLIC_SETS).default(PUBLIC_SETS))
  .option('--time-limit <seconds>', 'for each file', Number, 10)
  .option('--sample-seed <n>', 'draws the 30 rows with operators', Number, 1)
  .action(planPublicFiles);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else if (error instanceof InputError || (error instanceof Error && 'syscall' in error)) {
    console.error(error.message);
    process.exitCode = 2;
  } else throw error;
}
