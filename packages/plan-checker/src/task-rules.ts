// A changeover or an attended run is worked in pieces, by trained people while they and the machine are there, and is left
// only when it is done or one of them goes. The unattended run follows at once.
import type { Piece } from '@shopcrew/core-model';
import { formatNumber, quote } from '@shopcrew/primitives';
import { type ReportFault, stepName } from './faults.ts';
import type { Booking, Roster } from './roster.ts';

/** `work` is what the pieces of that kind must come to. */
export function checkTask(
  booking: Booking,
  kind: Piece['kind'],
  work: number,
  roster: Roster,
  fault: ReportFault,
): void {
  const { row, machineGroup, only } = booking;
  const pieces = booking.pieces.filter((piece) => piece.kind === kind);
  const machine = roster.hoursOf(row.machine);
  const rule = kind === 'run' ? 'duration' : 'changeover';
  // In hundredths, so that it stays whole.
  let left = 100 * work;
  for (const { worker, workerGroup, start, end } of pieces) {
    const what = (): string => `${stepName(row)} has ${quote(worker)} on its ${kind} from ${start} to ${end}`;
    const { team, hours } = roster.teams.get(workerGroup) ?? {};
    if (!team || !hours) return;
    const speed =
      only === undefined && team.speeds && Object.hasOwn(team.speeds, machineGroup) ? team.speeds[machineGroup] : 100;
    if (only !== undefined && only !== workerGroup) fault('skill', `${what()}, but its option is for ${quote(only)}.`);
    if (team.except?.includes(row.machine)) fault('skill', `${what()}, who may not run ${quote(row.machine)}.`);
    if (!roster.isThere(hours, start, end)) fault('presence', `${what()}, who is not there all that time.`);
    if (!roster.isThere(machine, start, end)) {
      fault('presence', `${what()}, but ${quote(row.machine)} is not there all that time.`);
    }
    if ((end - start - 1) * speed >= left) {
      fault(rule, `${what()}, which goes on after the ${formatNumber(work)} of work are done.`);
      return;
    }
    left -= (end - start) * speed;
    const goesOn = pieces.some((next) => next.start === end && next.worker === worker);
    if (
      left > 0 &&
      !goesOn &&
      end < (pieces.at(-1)?.end ?? 0) &&
      roster.isThere(hours, end) &&
      roster.isThere(machine, end)
    ) {
      fault('pieces', `${what()}, who leaves it unfinished though both they and the machine are still there.`);
    }
  }
  if (left > 0) {
    fault(rule, `${stepName(row)} gets ${formatNumber(work - left / 100)} of its ${kind} of ${formatNumber(work)}.`);
  }
}

export function checkRun(booking: Booking, roster: Roster, fault: ReportFault): void {
  const { row, pieces, attended, unattended } = booking;
  const run = pieces.filter(({ kind }) => kind === 'run');
  const machine = roster.hoursOf(row.machine);
  checkTask(booking, 'run', attended, roster, fault);
  if (pieces.some((piece, i) => i > 0 && piece.start < pieces[i - 1].end)) {
    fault('pieces', `${stepName(row)} has pieces that overlap.`);
  }
  if (pieces.some(({ kind, end }) => kind === 'changeover' && end > row.start)) {
    fault('changeover', `${stepName(row)} starts at ${row.start}, before its changeover has ended.`);
  }
  const first = run.at(0);
  if (first ? first.start !== row.start : !roster.isThere(machine, row.start)) {
    fault('pieces', `${stepName(row)} is said to start at ${row.start}, but its run does not begin then.`);
  }
  if ((row.worker ?? undefined) !== first?.worker || (row.workerGroup ?? undefined) !== first?.workerGroup) {
    fault(
      'worker-identity',
      `${stepName(row)} must name whoever begins its run: ${first ? quote(first.worker) : 'nobody'}.`,
    );
  }
  const from = run.at(-1)?.end ?? row.start;
  const endsRight =
    unattended === 0
      ? row.end === from
      : roster.time.timeThere(machine, from, row.end) === unattended && roster.isThere(machine, row.end - 1);
  if (!endsRight) {
    fault(
      'duration',
      `${stepName(row)} ends at ${row.end}, which is not when its ${unattended} unattended from ${from} are done.`,
    );
  }
}

/** A running step goes on at 0 if its person is there, and its machine. */
export function checkRunning({ row, operation, pieces }: Booking, roster: Roster, fault: ReportFault): void {
  const first = pieces.at(0);
  const named = roster.teams.get(operation.worker ?? first?.workerGroup ?? '');
  const canGoOn =
    roster.isThere(roster.hoursOf(row.machine), 0) && (!first || !named || roster.isThere(named.hours, 0));
  if (!canGoOn) return;
  if (row.start !== 0) fault('running', `${stepName(row)} is running, but starts at ${row.start}.`);
  if (first && (operation.worker ?? first.workerGroup) !== first.workerGroup) {
    fault(
      'running',
      `${stepName(row)} is being run by ${quote(operation.worker ?? '')}, but the plan has someone else.`,
    );
  }
}
