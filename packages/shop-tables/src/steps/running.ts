// An ERP calls a step running from its first booking to its last, so an export may have more of them than can be true of
// one moment. Those that cannot be are planned as waiting.
import { count, quote } from '@shopcrew/primitives';
import type { Plant } from '../machines/plant.ts';
import type { Routes, Step } from './step.ts';

function markWaiting({ table, row, operation }: Step, message: string, isAssumed: boolean): void {
  table.assume(
    'crowded',
    { waiting: 'such steps are planned as waiting' },
    {
      level: isAssumed || table.layout.hasProfile ? 'warn' : 'ask',
      place: table.column('status')?.place(row) ?? table.place(row),
      message,
      done: 'Steps that cannot be running were planned as waiting.',
      remedy: 'Mark it as waiting.',
    },
  );
  table.findings.notes.add('A step that is marked as running, but cannot be, is planned as waiting.');
  delete operation.status;
  delete operation.worker;
}

/** `isAssumed` says that the machines were not given, so that there may well be more of them. */
export function settleRunning(routes: Routes, plant: Plant, isAssumed: boolean): void {
  const jobOn = new Map<string, string>();
  const taken = new Map<string, number>();
  for (const [{ id }, route] of routes) {
    route.forEach((step, position) => {
      const { status, machine, group: groupName, duration } = step.operation;
      const group = machine === undefined ? plant.group(groupName ?? '') : plant.machine(machine)?.group;
      if (status !== 'running' || !group || (duration === 0 && position === 0)) return;
      const other = machine === undefined ? undefined : jobOn.get(machine);
      const running = taken.get(group.id) ?? 0;
      if (position > 0) markWaiting(step, `A step of ${quote(id)} is running, but an earlier one is not done.`, false);
      else if (other !== undefined) {
        markWaiting(step, `Job ${quote(other)} is running on ${quote(machine ?? '')} too.`, isAssumed);
      } else if (running === group.machines.length) {
        markWaiting(
          step,
          `More steps are running in ${quote(group.id)} than its ${count(running, 'machine')}.`,
          isAssumed,
        );
      } else {
        taken.set(group.id, running + 1);
        if (machine !== undefined) jobOn.set(machine, id);
      }
    });
  }
}
