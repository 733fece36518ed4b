// A machine, and a person, does one thing at a time.
import { orderBy, quote } from '@shopcrew/primitives';
import { type ReportFault, stepName } from './faults.ts';
import type { Row, Step } from './job-rules.ts';

export function checkOverlaps(
  steps: Step[],
  fault: ReportFault,
  resources: ('machine' | 'worker')[] = ['machine', 'worker'],
): void {
  // A start that is not whole is a fault already.
  const order = orderBy(steps.map(({ row }) => Math.floor(row.start)));
  // By name: of the rows so far, the one that ends last.
  const latest = resources.map(() => new Map<string, Row>());
  for (const at of order) {
    const { row, operation } = steps[at];
    for (let i = 0; i < resources.length && operation.duration > 0; i++) {
      const name = resources[i] === 'machine' ? row.machine : row.worker;
      if (typeof name !== 'string') continue;
      const before = latest[i].get(name);
      if (before && row.start < before.end) {
        const other = `step ${before.operation} of job ${quote(before.job)}`;
        fault(
          `${resources[i]}-overlap`,
          `${stepName(row)} starts at ${row.start}, but ${quote(name)} is busy with ${other} until ${before.end}.`,
        );
      }
      if (!before || row.end > before.end) latest[i].set(name, row);
    }
  }
}
