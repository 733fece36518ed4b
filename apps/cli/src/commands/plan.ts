import { join } from 'node:path';
import type { PlanOptions } from '@shopcrew/engine-core';
import { nodeHost, prepareOutputs, writeAll } from '@shopcrew/node-api';
import { planShop } from '@shopcrew/planner';
import { listNames, printable } from '@shopcrew/primitives';
import { planSummary } from '../display/plan-summary.ts';
import { progressLine } from '../display/progress.ts';
import { forShop } from '../for-shop.ts';
import { interruptSignal } from '../interrupt.ts';
import { inputsOf, loadReading, type ShopFlags } from '../load-shop.ts';
import { OUTPUT_NAMES, planOutputs, secondsForOutputs } from '../plan-outputs.ts';
import { print } from '../print.ts';
import { secondsForTrial, tryRoster } from '../roster-trial.ts';
import { rosterBeside } from '../roster-beside.ts';

interface Flags extends ShopFlags, PlanOptions {
  out?: string;
}

export async function run(paths: string[], flags: Flags): Promise<void> {
  const { timeLimit, iterations, seed, threads, staffing, float, method, feasibility, out } = flags;
  const { shop, warnings, goal, roster, startedAt } = await loadReading(paths, flags);
  const rival = staffing ? '--staffing' : method === 'thesis' ? '--method thesis' : undefined;
  const signal = interruptSignal();
  if (out !== undefined) {
    await prepareOutputs(
      OUTPUT_NAMES.map((name) => ({ path: join(out, name), isNamed: false })),
      inputsOf(paths, flags),
    );
  }

  // Lets the search's threads collect their garbage early.
  (await import('node:v8')).setFlagsFromString('--expose-gc');
  const progress = progressLine(shop);
  const options = {
    goal,
    roster: rosterBeside(rival, roster, flags),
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
  const host = nodeHost(startedAt);
  const forOutputs = secondsForOutputs(options, host, flags);
  const forTrial = flags.json ? 0 : secondsForTrial(shop, options);
  const secondsAfter: typeof forOutputs = (operations, rowCost) => forOutputs(operations, rowCost) + forTrial;
  const plan = await forShop(shop, () => planShop(shop, options, { ...host, secondsAfter })).finally(progress.clear);
  const withRoster =
    forTrial > 0 ? await tryRoster(shop, plan, options, { ...host, secondsAfter: forOutputs }) : undefined;

  // A person sees the answer even if a file then fails. With --json there is room for only one value.
  if (!flags.json) print(flags, plan, () => planSummary(shop, plan, withRoster));
  if (out !== undefined) await writeAll(out, planOutputs(shop, plan, options, host));
  const saved =
    out === undefined
      ? 'Add --out DIR to save the schedule and the lists for the shop floor.'
      : `Wrote ${listNames([...OUTPUT_NAMES])} in ${printable(out)}.`;
  print(flags, plan, () => [`\n${saved}`]);
}
