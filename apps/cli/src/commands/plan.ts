import { join } from 'node:path';
import { GOALS, isPlain } from '@shopcrew/core-model';
import { nodeHost, prepareOutputs, writeAll } from '@shopcrew/node-api';
import { type PlanOptions, planShop } from '@shopcrew/planner';
import { listNames, printable } from '@shopcrew/primitives';
import { type Command, Option } from 'commander';
import { feasibilityOption, parseFloaters, staffingOption, withSearchOptions } from '../arguments.ts';
import { planSummary } from '../display/plan-summary.ts';
import { progressLine } from '../display/progress.ts';
import { forShop } from '../failure.ts';
import { interruptSignal } from '../interrupt.ts';
import { planOutputs, secondsForOutputs } from '../plan-outputs.ts';
import { loadReading, type ShopFlags } from '../load-shop.ts';
import { print, shopCommand } from '../shop-command.ts';

interface Flags extends ShopFlags, PlanOptions {
  out?: string;
}

const SECONDS_TO_PRINT_AN_OPERATION = 5e-6;

async function run(paths: string[], flags: Flags): Promise<void> {
  const { timeLimit, iterations, seed, threads, staffing, float, method, feasibility, out } = flags;
  const { shop, warnings, goal, startedAt } = await loadReading(paths, flags);
  const signal = interruptSignal();
  const files = planOutputs({ timeLimit, iterations, signal }, startedAt);
  if (out !== undefined) {
    await prepareOutputs(
      files.map(([name]) => ({ path: join(out, name), isNamed: false })),
      paths,
    );
  }

  // Lets the search's threads collect their garbage early.
  (await import('node:v8')).setFlagsFromString('--expose-gc');
  const progress = progressLine(shop);
  const options = {
    goal,
    timeLimit,
    iterations,
    seed,
    threads,
    staffing,
    float,
    method,
    feasibility,
    signal,
    warnings,
    onProgress: progress.update,
  };
  // The clock starts with the process, so reading counts against the limit. So does writing.
  const host = nodeHost(
    startedAt,
    (operations) =>
      SECONDS_TO_PRINT_AN_OPERATION * operations +
      (out === undefined ? 0 : secondsForOutputs(options, operations, !isPlain(shop))),
  );
  const plan = await forShop(shop, () => planShop(shop, options, host)).finally(progress.clear);

  // A person sees the answer even if a file then fails. With --json there is room for only one value.
  if (!flags.json) print(flags, plan, () => planSummary(shop, plan));
  if (out !== undefined) {
    await writeAll(
      out,
      files.map(([name, make]) => [name, () => make(shop, plan)]),
    );
  }
  const saved =
    out === undefined
      ? 'Add --out DIR to save the schedule and the lists for the shop floor.'
      : `Wrote ${listNames(files.map(([name]) => name))} in ${printable(out)}.`;
  print(flags, plan, () => [`\n${saved}`]);
}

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
    .action(run);
}
