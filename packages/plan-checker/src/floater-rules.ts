// Each floater works where, and moves as often as, the plan says. Leaving a running step is no move: anyone may do that.
import type { CheckablePlan } from '@shopcrew/core-model';
import { count, listNames, quote } from '@shopcrew/primitives';
import { listIn, type ReportFault } from './faults.ts';
import type { Step } from './job-rules.ts';

export function checkFloaters(plan: CheckablePlan, steps: Step[], fault: ReportFault): void {
  if (!plan.floating?.workers) return;
  const stepsOf = new Map<string, Step[]>();
  for (const step of steps) {
    if (step.operation.duration > 0 && step.operation.status !== 'running' && typeof step.row.worker === 'string') {
      listIn(stepsOf, step.row.worker).push(step);
    }
  }
  const floaters = new Set(plan.floaters);
  for (const { worker, moves, machineGroups } of plan.floating.workers) {
    if (!floaters.has(worker)) fault('moves', `${quote(worker)} is in "floating", but not among the "floaters".`);
    const own = (stepsOf.get(worker) ?? []).sort((a, b) => a.row.start - b.row.start);
    const visited = new Set(own.map(({ machineGroup }) => machineGroup));
    if (
      machineGroups &&
      !(machineGroups.length === visited.size && [...visited].every((id) => machineGroups.includes(id)))
    ) {
      const list = (ids: string[]): string => listNames(ids) || 'no group';
      fault('moves', `${quote(worker)} works in ${list([...visited])}, and the plan says ${list(machineGroups)}.`);
    }
    const actual = own.filter((step, i) => i > 0 && step.machineGroup !== own[i - 1].machineGroup).length;
    if (actual !== moves) {
      fault('moves', `${quote(worker)} makes ${count(actual, 'move')}, and the plan says ${moves}.`);
    }
  }
}
