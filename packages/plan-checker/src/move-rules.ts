// Each floater changes group as often as the plan says. Leaving a running step is no move: anyone may do that.
import type { CheckablePlan } from '@shopcrew/core-model';
import { count, quote } from '@shopcrew/primitives';
import { listIn, type ReportFault } from './faults.ts';
import type { Step } from './job-rules.ts';

export function checkMoves(plan: CheckablePlan, steps: Step[], fault: ReportFault): void {
  if (!plan.floating?.workers) return;
  const stepsOf = new Map<string, Step[]>();
  for (const step of steps) {
    if (step.operation.duration > 0 && step.operation.status !== 'running' && typeof step.row.worker === 'string') {
      listIn(stepsOf, step.row.worker).push(step);
    }
  }
  for (const { worker, moves } of plan.floating.workers) {
    const own = (stepsOf.get(worker) ?? []).sort((a, b) => a.row.start - b.row.start);
    const actual = own.filter((step, i) => i > 0 && step.machineGroup !== own[i - 1].machineGroup).length;
    if (actual !== moves) {
      fault('moves', `${quote(worker)} makes ${count(actual, 'move')}, and the plan says ${moves}.`);
    }
  }
}
