import { join } from 'node:path';
import { printable } from '@shopcrew/core-model';
import { nodeHost, prepareOutputs, writeAtomically } from '@shopcrew/node-api';
import { type PlanOptions, planShop } from '@shopcrew/planner';
import { timeFormat } from '@shopcrew/report';
import { formatJson } from '@shopcrew/shop-io';
import { type Command, Option } from 'commander';
import { feasibilityOption, parseNumber, staffingOption } from '../arguments.ts';
import { planSummary } from '../display/plan-summary.ts';
import { progressLine } from '../display/progress.ts';
import { interruptSignal } from '../interrupt.ts';
import { loadShop, print, shopCommand, type ShopFlags } from '../shop-command.ts';

interface Flags extends ShopFlags, PlanOptions {
  out?: string;
}

const SECONDS_TO_WRITE_AN_OPERATION = 3e-6;

async function run(path: string, flags: Flags): Promise<void> {
  const { timeLimit, iterations, seed, threads, staffing, method, feasibility, out } = flags;
  const shop = await loadShop(path, flags);
  const signal = interruptSignal();
  const file = out === undefined ? undefined : join(out, 'plan.json');
  if (file) await prepareOutputs([file], [path]);
  const progress = progressLine(timeFormat());
  const options = {
    timeLimit,
    iterations,
    seed,
    threads,
    staffing,
    method,
    feasibility,
    signal,
    onProgress: progress.update,
  };
  // The clock starts at 0 with the process, so reading counts against the limit.
  const plan = await planShop(shop, options, nodeHost(0, SECONDS_TO_WRITE_AN_OPERATION)).finally(progress.clear);
  if (file) await writeAtomically(file, formatJson(plan));
  print(flags, plan, () => [
    ...planSummary(shop, plan),
    file ? `Wrote ${printable(file)}.` : 'Add --out DIR to save the whole schedule.',
  ]);
}

export function addPlan(program: Command): void {
  shopCommand(
    program,
    'plan',
    'allocate the people, schedule the work, and prove how good the plan is',
    'shop.json --out week-10',
  )
    .option('--out <dir>', 'write plan.json there')
    .option('--time-limit <seconds>', 'the longest to take, reading included (default: 10)', parseNumber)
    .option('--iterations <n>', 'a budget in place of the clock: the same plan on any machine', parseNumber)
    .option('--seed <n>', 'for the random choices (default: 1)', parseNumber)
    .option('--threads <n>', 'how many cores to use (default: all)', parseNumber)
    .addOption(staffingOption('fix the number of people in each group'))
    .addOption(
      new Option('--method <name>', 'thesis is LBSA, then the plain Virtual Factory (default: best)').choices([
        'best',
        'thesis',
      ]),
    )
    .addOption(feasibilityOption())
    .action(run);
}
