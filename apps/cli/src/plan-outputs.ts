import type { Plan, Shop } from '@shopcrew/core-model';
import type { PlanOptions } from '@shopcrew/planner';
import { insightsOf, PLAN_FILES, reportFile, secondsToMakeFiles } from '@shopcrew/report';
import { secondsAllowed } from '@shopcrew/search-runner';
import { builtPage } from './pages.ts';

/** In seconds: what the report's bounds and advice get however little is left, and what its file then takes. */
const REPORT = { grace: 0.1, insightsPerOperation: 50e-6, filePerOperation: 6e-6 };

/** The files of `plan --out`, by name. The report is last, so that its advice can use what time is left. */
export function planOutputs(
  options: PlanOptions,
  startedAt: number,
): [name: string, make: (shop: Shop, plan: Plan) => Promise<string | Uint8Array>][] {
  async function report(shop: Shop, plan: Plan): Promise<string> {
    const now = (): number => (performance.now() - startedAt) / 1000;
    const end = options.signal?.aborted ? 0 : secondsAllowed(options) - REPORT.filePerOperation * plan.schedule.length;
    const deadline = Math.max(end, now() + REPORT.grace);
    return reportFile(await builtPage('report.html'), {
      shop,
      plan,
      insights: insightsOf(shop, plan, () => now() > deadline),
    });
  }
  return [...Object.entries(PLAN_FILES), ['report.html', report]];
}

/** What the search must leave of the time limit for those files. */
export function secondsForOutputs(options: PlanOptions, operations: number, isReal: boolean): number {
  const insights = Math.min(REPORT.insightsPerOperation * operations, secondsAllowed(options) / 10);
  return secondsToMakeFiles(operations, isReal) + insights + REPORT.filePerOperation * operations;
}
