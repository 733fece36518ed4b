// Checks that each lock can be read, and names a machine and people that its step can take.
import { quote } from '@shopcrew/primitives';
import { misfitsIn } from '../locks.ts';
import type { Lock, Operation, Shop } from '../shop.ts';
import { parseMoment } from '../time/wall-clock.ts';
import type { Names, Path } from './names.ts';
import type { ReportProblem } from './shop-state.ts';

export function checkLocks(shop: Shop, names: Names, report: ReportProblem): void {
  const misfitOf = misfitsIn(shop);
  function checkLock(operation: Operation, lock: Lock, path: Path): void {
    const { start, machine, worker } = lock;
    if (typeof start === 'string' && (!shop.calendar || parseMoment(start) === undefined)) {
      const remedy = shop.calendar
        ? 'Write it as 2027-03-04T12:00, or as a number.'
        : 'Without a calendar, write a number.';
      report([...path, 'start'], `${quote(start)} cannot be read.`, remedy);
    }
    const hasMachine = machine === undefined || names.machine(machine, [...path, 'machine']);
    const hasWorker = worker === undefined || names.team(worker, [...path, 'worker']);
    const misfit = hasMachine && hasWorker ? misfitOf(operation, lock) : undefined;
    if (misfit === 'machine') {
      report(
        [...path, 'machine'],
        `The step is locked to ${quote(machine ?? '')}, but cannot run there.`,
        "Name one of the step's machines, or remove this part of the lock.",
      );
    } else if (misfit === 'worker') {
      const where = machine === undefined ? '' : ` on ${quote(machine)}`;
      report(
        [...path, 'worker'],
        `The step is locked to ${quote(worker ?? '')}, who cannot run it${where}.`,
        'Name someone who is trained and allowed to. If the step needs nobody, remove this part of the lock.',
      );
    }
  }
  shop.jobs.forEach(({ operations }, job) =>
    operations.forEach((operation, step) => {
      const { lock, status } = operation;
      if (lock && !status) checkLock(operation, lock, ['jobs', job, 'operations', step, 'lock']);
    }),
  );
}
