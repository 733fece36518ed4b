// A locked run never begins before its start, and the plan lists exactly the locks that it does not keep.
import type { CheckablePlan, MissedLock, Operation, Shop } from '@shopcrew/core-model';
import { parseMoment } from '@shopcrew/core-model/wall-clock';
import { joinWords, quote } from '@shopcrew/primitives';
import type { Clock } from './clock.ts';
import { type ReportFault, stepName } from './faults.ts';
import type { Routes, Row } from './job-rules.ts';

type Part = MissedLock['missed'][number];

const PARTS = ['start', 'machine', 'worker'] as const;

function lockedStart({ lock, status }: Operation, clock: Clock): number | undefined {
  const start = status ? undefined : lock?.start;
  return typeof start === 'string' ? clock.timeAt(parseMoment(start) ?? 0) : start;
}

/** The moment before which a step's lock does not let it begin. As a release does, it counts from the opening. */
export function lockedMoment(operation: Operation, clock: Clock): number {
  const start = lockedStart(operation, clock) ?? 0;
  return start > 0 ? clock.opening(start) : -Infinity;
}

function missedBy(row: Row, operation: Operation, clock: Clock): Part[] {
  if (operation.status) return [];
  const locked = { ...operation.lock, start: lockedStart(operation, clock) };
  const planned = { start: row.start, machine: row.machine, worker: row.workerGroup };
  return PARTS.filter((part) => locked[part] !== undefined && locked[part] !== planned[part]);
}

function describeParts(parts: Part[]): string {
  return parts.length === 0 ? 'nothing' : joinWords(parts.map((part) => quote(part)));
}

export function checkLocks(shop: Shop, plan: CheckablePlan, routes: Routes, clock: Clock, fault: ReportFault): void {
  const listed = new Map<Row | undefined, Part[]>();
  for (const entry of plan.locksMissed ?? []) {
    const row = routes.get(entry.job)?.[entry.operation - 1];
    if (!row) fault('unknown-name', `${stepName(entry)} is in "locksMissed", but not in the schedule.`);
    else if (listed.has(row)) fault('lock', `${stepName(row)} is listed twice in "locksMissed".`);
    else if (entry.missed.length === 0) fault('lock', `${stepName(row)} is in "locksMissed", with nothing missed.`);
    else listed.set(row, entry.missed);
  }
  for (const { id, operations } of shop.jobs) {
    routes.get(id)?.forEach((row, i) => {
      if (!row || !(operations[i].lock ?? listed.has(row))) return;
      const start = lockedStart(operations[i], clock) ?? -Infinity;
      if (row.start < start) {
        fault('lock', `${stepName(row)} starts at ${row.start}, before its lock at ${start}.`);
        return;
      }
      const missed = missedBy(row, operations[i], clock);
      const said = listed.get(row) ?? [];
      if (said.length !== missed.length || missed.some((part) => !said.includes(part))) {
        fault(
          'lock',
          `${stepName(row)} misses ${describeParts(missed)} of its lock, but "locksMissed" has ${describeParts(said)}.`,
        );
      }
    });
  }
}
