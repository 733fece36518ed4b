// The files of `plan --out`, and the time that they take.
import type { Plan, Shop } from '@shopcrew/core-model';
import type { PlanOptions } from '@shopcrew/engine-core';
import { quickGzip } from '@shopcrew/node-api';
import { type Chunks, insightsOf, NO_INSIGHTS, PLAN_FILE_NAMES, planFileMaker, reportChunks } from '@shopcrew/report';
import { type Host, secondsAllowed } from '@shopcrew/task-runner';
import { builtPage } from './pages.ts';

/** The report is last, so that its advice can use what time is left. */
export const OUTPUT_NAMES = [...PLAN_FILE_NAMES, 'report.html'] as const;

/** Seconds on the machine of the benchmarks: so many to warm up, and so many for each operation. */
const SECONDS = {
  summary: { warmUp: 0.04, each: 2.5e-6 },
  /** Finding where the late jobs wait, if all are late. The summary for a person says it. */
  waits: { warmUp: 0.01, each: 4e-6 },
  files: { warmUp: 0.25, each: 16e-6 },
  reportFile: { warmUp: 0.01, each: 1e-6 },
  /** What the report's bounds take even if they are stopped at once. */
  leastInsights: { warmUp: 0, each: 2e-6 },
};
/** The operations after which the code is warm. */
const WARM_AFTER = 10_000;
/** The report's bounds and advice get this much for each operation, up to a share of the limit, and `grace` however little is left. */
const INSIGHTS = { each: 50e-6, mostShare: 0.05, grace: 0.05 };

function secondsFor({ warmUp, each }: { warmUp: number; each: number }, operations: number, host: Host): number {
  return (host.slowness?.() ?? 1) * (warmUp * Math.min(1, operations / WARM_AFTER) + each * operations);
}

async function report(shop: Shop, plan: Plan, options: PlanOptions, host: Host): Promise<Chunks> {
  const operations = plan.schedule.length;
  const end = options.signal?.aborted ? 0 : secondsAllowed(options) - secondsFor(SECONDS.reportFile, operations, host);
  const deadline = Math.max(end, host.elapsed() + INSIGHTS.grace);
  const isTooLate = host.elapsed() + secondsFor(SECONDS.leastInsights, operations, host) > deadline;
  const insights = isTooLate ? NO_INSIGHTS : insightsOf(shop, plan, () => host.elapsed() > deadline);
  return reportChunks(await builtPage('report.html'), { shop, plan, insights });
}

export function planOutputs(
  shop: Shop,
  plan: Plan,
  options: PlanOptions,
  host: Host,
): [name: string, make: () => Promise<Chunks>][] {
  const make = planFileMaker(shop, plan, quickGzip);
  return OUTPUT_NAMES.map((name) => [
    name,
    () => (name === 'report.html' ? report(shop, plan, options, host) : make(name)),
  ]);
}

/** What the search must leave of the time limit to print the plan, and perhaps to write its files. */
export function secondsForOutputs(
  options: PlanOptions,
  host: Host,
  { out, json }: { out?: string; json?: boolean },
): NonNullable<Host['secondsAfter']> {
  return (operations, rowCost) => {
    const waits = json ? 0 : secondsFor(SECONDS.waits, operations, host);
    const summary = rowCost * (waits + secondsFor(SECONDS.summary, operations, host));
    if (out === undefined) return summary;
    const insights = Math.min(INSIGHTS.each * operations, INSIGHTS.mostShare * secondsAllowed(options));
    const files = rowCost * secondsFor(SECONDS.files, operations, host);
    return summary + files + secondsFor(SECONDS.reportFile, operations, host) + insights;
  };
}
