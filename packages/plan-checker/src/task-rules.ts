// A changeover or an attended run is worked in pieces, by trained people while they and the machine are there, and is left
// only when it is done or one of them goes. The unattended run follows at once.
import { type Piece, speedIn } from '@shopcrew/core-model';
import { formatNumber, quote } from '@shopcrew/primitives';
import { type ReportFault, stepName } from './faults.ts';
import type { Booking } from './booking-rules.ts';
import type { Row } from './job-rules.ts';
import type { Roster } from './roster.ts';

function piecesOf({ pieces }: Booking, kind: Piece['kind']): Piece[] {
  return pieces.length === 1 && pieces[0].kind === kind ? pieces : pieces.filter((piece) => piece.kind === kind);
}

function what(row: Row, { worker, kind, start, end }: Piece): string {
  return `${stepName(row)} has ${quote(worker)} on its ${kind} from ${start} to ${end}`;
}

function isLeftForLater({ worker, end }: Piece, pieces: Piece[]): boolean {
  return end < (pieces.at(-1)?.end ?? 0) && !pieces.some((next) => next.start === end && next.worker === worker);
}

/** `work` is what the pieces of that kind must come to. */
export function checkTask(
  booking: Booking,
  kind: Piece['kind'],
  work: number,
  roster: Roster,
  fault: ReportFault,
): void {
  const { row, machineGroup, only } = booking;
  if (work === 0 && booking.pieces.every((piece) => piece.kind !== kind)) return;
  const pieces = piecesOf(booking, kind);
  const machine = roster.machine(row.machine).there;
  const rule = kind === 'run' ? 'duration' : 'changeover';
  // In hundredths, so that it stays whole.
  let left = 100 * work;
  for (const piece of pieces) {
    const { workerGroup, start, end } = piece;
    const member = roster.teams.get(workerGroup);
    if (!member) return;
    const { team, presence } = member;
    const speed = only === undefined && team.speeds ? speedIn(team, machineGroup) : 100;
    if (only !== undefined && only !== workerGroup) {
      fault('skill', `${what(row, piece)}, but its option is for ${quote(only)}.`);
    }
    if (team.except?.includes(row.machine)) {
      fault('skill', `${what(row, piece)}, who may not run ${quote(row.machine)}.`);
    }
    if (!presence.there.covers(start, end)) fault('presence', `${what(row, piece)}, who is not there all that time.`);
    if (!machine.covers(start, end)) {
      fault('presence', `${what(row, piece)}, but ${quote(row.machine)} is not there all that time.`);
    }
    if ((end - start - 1) * speed >= left) {
      fault(rule, `${what(row, piece)}, which goes on after the ${formatNumber(work)} of work are done.`);
      return;
    }
    left -= (end - start) * speed;
    if (left > 0 && isLeftForLater(piece, pieces) && presence.there.covers(end) && machine.covers(end)) {
      fault(
        'pieces',
        `${what(row, piece)}, who leaves it unfinished though both they and the machine are still there.`,
      );
    }
  }
  if (left > 0) {
    fault(rule, `${stepName(row)} gets ${formatNumber(work - left / 100)} of its ${kind} of ${formatNumber(work)}.`);
  }
}

export function checkRun(booking: Booking, roster: Roster, fault: ReportFault): void {
  const { row, pieces, attended, unattended } = booking;
  const run = piecesOf(booking, 'run');
  const machine = roster.machine(row.machine).there;
  checkTask(booking, 'run', attended, roster, fault);
  if (pieces.some((piece, i) => i > 0 && piece.start < pieces[i - 1].end)) {
    fault('pieces', `${stepName(row)} has pieces that overlap.`);
  }
  if (pieces.some(({ kind, end }) => kind === 'changeover' && end > row.start)) {
    fault('changeover', `${stepName(row)} starts at ${row.start}, before its changeover has ended.`);
  }
  const first = run.at(0);
  if (first ? first.start !== row.start : !machine.covers(row.start)) {
    fault('pieces', `${stepName(row)} is said to start at ${row.start}, but its run does not begin then.`);
  }
  if (!first && attended > 0) {
    fault('worker-identity', `${stepName(row)} has no worker.`);
  } else if ((row.worker ?? undefined) !== first?.worker || (row.workerGroup ?? undefined) !== first?.workerGroup) {
    fault(
      'worker-identity',
      `${stepName(row)} must name whoever begins its run: ${first ? quote(first.worker) : 'nobody'}.`,
    );
  }
  const from = run.at(-1)?.end ?? row.start;
  if (machine.after(from, unattended) !== row.end) {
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
  const canGoOn = roster.machine(row.machine).there.covers(0) && (!first || !named || named.presence.there.covers(0));
  if (!canGoOn) return;
  if (row.start !== 0) fault('running', `${stepName(row)} is running, but starts at ${row.start}.`);
  if (first && (operation.worker ?? first.workerGroup) !== first.workerGroup) {
    fault(
      'running',
      `${stepName(row)} is being run by ${quote(operation.worker ?? '')}, but the plan has someone else.`,
    );
  }
}
