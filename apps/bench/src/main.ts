import { availableParallelism } from 'node:os';
import { GOALS } from '@shopcrew/core-model';
import { InputError } from '@shopcrew/primitives';
import { Command, CommanderError, Option } from 'commander';
import { runExperiment } from './experiment/run.ts';
import { writeResults } from './experiment/write-results.ts';
import { timeMethodsInLbsa } from './feasibility/in-lbsa.ts';
import { countExampleIterations, timeLargeMatrices } from './feasibility/large-matrices.ts';
import { GOAL_PARTS, type GoalOptions, measureGoals } from './goals/measure-goals.ts';
import { describeMachine, inScratchFolder } from './measure.ts';
import { planPublicFiles, PUBLIC_SETS } from './public-files.ts';
import { rankAllocations } from './quality/allocation-rank.ts';
import { compareWithPeer } from './quality/peer.ts';
import { proveSmallShops, type SmallOptions } from './quality/small-proofs.ts';
import { planThesisShops } from './quality/thesis-shops.ts';
import { measureAnyShops, ANY_SHOP_PARTS, type AnyShopOptions } from './any-shop/measure-any-shop.ts';
import { adviceSpeed } from './speed/advice.ts';
import { compareWithBuild } from './speed/against-build.ts';
import { allocationInProcess, wholeCommands } from './speed/allocation.ts';
import { movesInTime } from './speed/moves.ts';
import { largestOutputs, timeLimits } from './speed/outputs.ts';
import { readingSpeed } from './speed/reading.ts';
import { reportSpeed } from './speed/report.ts';
import { simulationSpeed } from './speed/simulation.ts';
import { planProductionLog } from './workforce/production-log.ts';
import { answerWorkforceQuestions } from './workforce/questions.ts';
import { slowSecondSkills } from './workforce/second-skills.ts';
import { measureYardstick, type YardstickOptions } from './yardstick/yardstick.ts';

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
    adviceSpeed();
    await inScratchFolder(wholeCommands);
    await inScratchFolder(readingSpeed);
  });

program
  .command('outputs')
  .description('how well plan --out keeps its time limit, and its time and memory at 1,000,000 operations')
  .option('--runs <n>', 'for each shop and limit', Number, 3)
  .action(async ({ runs }: { runs: number }) => {
    await inScratchFolder((folder) => timeLimits(folder, runs));
    await inScratchFolder(largestOutputs);
  });

program
  .command('moves')
  .description('the advice on a shop with shifts: its time, and how far it differs by seed')
  .argument('[shop]', 'the shop', 'examples/cnc-shop')
  .action((shop: string) => movesInTime(shop, 3));

program
  .command('against')
  .description('plan the same shops with another build: are the plans the same, and which is quicker?')
  .argument('<checkout>', 'the folder of another clone, built')
  .action(compareWithBuild);

program
  .command('yardstick')
  .description('plan shops on shifts with several seeds: the median and the range, beside those of another build')
  .argument('[folder]', 'holds more shop files')
  .option('--against <checkout>', 'the folder of another clone, built')
  .option('--shops <names...>', 'which to plan, such as cnc-shop, tune or report-60 (default: all)')
  .addOption(new Option('--goals <names...>', 'which to plan for').choices(GOALS).default(['latest', 'total']))
  .option('--seeds <n>', 'how many, from 1 on', Number, 10)
  .option('--time-limits <seconds...>', 'for each plan', ['1', '10'])
  .option('--other-time-limits <seconds...>', 'for the other build (default: the same)')
  .option('--options <json>', 'further options of plan, such as {"float":"all"}', '{}')
  .option('--other-options <json>', 'for the other build (default: the same)')
  .option('--threads <n>', 'for each plan', Number, 2)
  .action((folder: string | undefined, options: YardstickOptions) =>
    inScratchFolder((scratch) => measureYardstick(folder, scratch, options)),
  );

program
  .command('public')
  .description('plan the public benchmark files, and compare with the best known values')
  .argument('<folder>', 'holds best-known.csv and a folder for each set')
  .addOption(new Option('--sets <names...>', 'which to plan').choices(PUBLIC_SETS).default(PUBLIC_SETS))
  .option('--time-limit <seconds>', 'for each file', Number, 10)
  .option('--sample-seed <n>', 'draws the 30 rows with operators', Number, 1)
  .action(planPublicFiles);

program
  .command('any-shop')
  .description(
    'plan shops with shifts, options or changeovers: known optima, the public sets that need them, and large ones',
  )
  .option('--cases <folder>', 'holds tiny/expected.csv and its shops')
  .option('--public <folder>', 'holds best-known.csv and a folder for each set')
  .addOption(
    new Option('--parts <names...>', 'which to measure (default: all that have their files)').choices(ANY_SHOP_PARTS),
  )
  .option('--time-limit <seconds>', 'for each file', Number, 10)
  .option('--every <k>', 'plan only every k-th file', Number, 1)
  .option('--threads <n>', 'for each plan', Number, 2)
  .action((options: AnyShopOptions) => inScratchFolder((folder) => measureAnyShops(folder, options)));

program
  .command('goals')
  .description(
    'the other jobs beside one that is set aside, and weighted tardiness against known values and another solver',
  )
  .argument('[peer...]', 'after --: it is given SHOP.json --time-limit S, and prints {"weightedLateness", "goalBound"}')
  .option('--cases <folder>', 'holds tiny/expected.csv and its shops')
  .option('--public <folder>', 'holds best-known.csv and weighted-tardiness')
  .addOption(
    new Option('--parts <names...>', 'which to measure (default: all that have what they need)').choices(GOAL_PARTS),
  )
  .option('--time-limit <seconds>', 'for each plan', Number, 10)
  .option('--short <seconds>', 'for our plan beside the peer', Number, 3)
  .option('--peer-limit <seconds>', 'for the peer', Number, 30)
  .option('--peer-cache <folder>', "keeps the peer's answers for the next run")
  .option('--every <k>', 'plan only every k-th shop', Number, 1)
  .option('--threads <n>', 'for each plan', Number, 2)
  .option('--seed <n>', 'for the generated shops', Number, 12_000)
  .action((peer: string[], options: GoalOptions) => inScratchFolder((folder) => measureGoals(folder, peer, options)));

program
  .command('experiment')
  .description("run, or resume, the thesis's Chapter 4, and write its tables, figures and findings")
  .option('--out <folder>', 'for the results', 'results')
  .option('--shard <i/n>', 'do only this part, and leave the tables to merge')
  .option('--threads <n>', 'how many cores to use', Number, availableParallelism())
  .option('--seed <n>', 'for other shops', Number, 1)
  .option('--shops <n>', 'for each shop type and due range', Number, 50)
  .option('--jobs <n>', 'in each shop', Number, 1200)
  .action(runExperiment);

program
  .command('merge')
  .description("write the experiment's tables, figures and findings from its shards")
  .argument('<folders...>', 'that the shards wrote')
  .option('--out <folder>', 'for the results (default: the first folder)')
  .action((folders: string[], { out }: { out?: string }) => writeResults(folders, out ?? folders[0]));

program
  .command('feasibility')
  .description("the three feasibility methods: Example 1, large matrices, and the thesis's Table 11 and Figure 12")
  .option('--out <folder>', 'for the table and the figure', 'results')
  .option('--baseline-shops <n>', "how many shops to bound the thesis's way too", Number, 3)
  .action(async (options: { out: string; baselineShops: number }) => {
    countExampleIterations();
    timeLargeMatrices();
    await timeMethodsInLbsa(options);
  });

program
  .command('quality')
  .description("the gap on fresh thesis-size shops, beside the thesis's own method")
  .option('--shops <n>', 'how many', Number, 48)
  .option('--seed <n>', "the first shop's", Number, 12_000)
  .action((options: { shops: number; seed: number }) => inScratchFolder((folder) => planThesisShops(folder, options)));

program
  .command('small')
  .description('how many random shops of 3 to 15 jobs are proved, with running steps, floaters or mixed groups')
  .option('--shops <n>', 'of each kind', Number, 100)
  .option('--seed <n>', "the first shop's", Number, 12_000)
  .option('--time-limit <seconds>', 'for each plan', Number, 2)
  .action((options: SmallOptions) => inScratchFolder((folder) => proveSmallShops(folder, options)));

program
  .command('peer')
  .description('the gap against time, beside another solver, from 12 to 1,200 jobs')
  .argument('<command...>', 'after --: it is given SHOP.json --time-limit S, and prints {"lmax", "lowerBound"}')
  .option('--out <folder>', 'for the figure', 'results')
  .option('--seed <n>', 'for the shops', Number, 12_000)
  .action((command: string[], options: { out: string; seed: number }) =>
    inScratchFolder((folder) => compareWithPeer(folder, command, options)),
  );

program
  .command('rank')
  .description('where the chosen allocation ranks among sampled feasible ones')
  .option('--samples <n>', 'for each shop', Number, 100)
  .action(rankAllocations);

program
  .command('factory')
  .description("plan a real factory's log of work done, with the fewest floaters and with all")
  .argument('<file>', 'a CSV file with caseid, task, user, start_timestamp and end_timestamp')
  .action(planProductionLog);

program
  .command('workforce')
  .description("the thesis's closing questions: added skills, irregular structures and unequal teams")
  .option('--shops <n>', 'of each type', Number, 20)
  .action(answerWorkforceQuestions);

program
  .command('second-skills')
  .description('what a chain of skills loses when the second skill is slower')
  .option('--shops <n>', 'of each type', Number, 5)
  .action(slowSecondSkills);

program
  .command('report')
  .description("the report's size, and how fast it opens and pans")
  .argument('<browser>', 'the path of Chrome or Chromium')
  .action((browser: string) => inScratchFolder((folder) => reportSpeed(folder, browser)));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else if (error instanceof InputError || (error instanceof Error && 'syscall' in error)) {
    console.error(error.message);
    process.exitCode = 2;
  } else throw error;
}
