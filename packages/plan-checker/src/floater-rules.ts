// Each floater works where, and moves as often as, the plan says. Leaving a running step is no move: anyone may do that.
import type { CheckablePlan } from '@shopcrew/core-model';
import { count, listNames, quote } from '@shopcrew/primitives';
import { type BookingRule, finishesRunning } from './booking-rules.ts';
import type { ReportFault } from './faults.ts';

interface Stint {
  start: number;
  machineGroup: string;
}

export function floaterRule(plan: CheckablePlan, fault: ReportFault): BookingRule {
  const stints = new Map(plan.floating?.workers?.map(({ worker }): [string, Stint[]] => [worker, []]));
  return {
    add(booking) {
      const { pieces, machineGroup } = booking;
      for (const piece of pieces) {
        if (!finishesRunning(booking, piece)) stints.get(piece.worker)?.push({ start: piece.start, machineGroup });
      }
    },
    finish: () => checkMoves(plan, stints, fault),
  };
}

function checkMoves(plan: CheckablePlan, stints: Map<string, Stint[]>, fault: ReportFault): void {
  const floaters = new Set(plan.floaters);
  for (const { worker, moves, machineGroups } of plan.floating?.workers ?? []) {
    if (!floaters.has(worker)) fault('moves', `${quote(worker)} is in "floating", but not among the "floaters".`);
    const own = (stints.get(worker) ?? []).sort((a, b) => a.start - b.start);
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
