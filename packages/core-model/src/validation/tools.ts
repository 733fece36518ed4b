// Checks that each step's tools exist, and that there are enough of them for the steps that are running.
import { count, quote, sum } from '@shopcrew/primitives';
import type { Operation, Shop } from '../shop.ts';
import { nameCheck } from './names.ts';
import type { ReportProblem } from './shop-state.ts';
import { checkSize } from './sizes.ts';

/** Whether it holds a machine, and so its tools, whichever way it takes. */
function holdsTools({ outside, duration, options = [] }: Operation): boolean {
  if (options.length > 0) return options.every((option) => (option.duration ?? duration) > 0);
  return !outside && duration > 0;
}

export function checkTools({ tools = [], jobs }: Shop, report: ReportProblem): void {
  checkSize('tools', sum(tools.map((tool) => tool.count ?? 1)), 'tools');
  const stock = new Map<string, { units: number; running: number }>();
  tools.forEach(({ id, count: units = 1 }, t) => {
    if (stock.has(id)) {
      report(['tools', t, 'id'], `The tool ${quote(id)} is listed twice.`, 'List it once, with its "count".');
    }
    stock.set(id, { units, running: 0 });
  });
  const isTool = nameCheck('tool', [...stock.keys()], report);
  jobs.forEach(({ operations }, job) =>
    operations.forEach((operation, step) =>
      operation.tools?.forEach((id, t, own) => {
        const path = ['jobs', job, 'operations', step, 'tools', t];
        const tool = isTool(id, path) ? stock.get(id) : undefined;
        if (own.indexOf(id) < t) {
          report(path, `The tool ${quote(id)} is listed twice.`, 'A step holds one of each tool: remove one.');
        } else if (tool && operation.status === 'running' && holdsTools(operation) && ++tool.running > tool.units) {
          report(
            path,
            `${count(tool.running, 'running step')} hold ${quote(id)}, but the shop has only ${tool.units}.`,
            'Mark one of them as waiting, or correct the "count".',
          );
        }
      }),
    ),
  );
}
