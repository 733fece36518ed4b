// A row takes one of its operation's modes. One that needs no machine takes its duration and nobody.
import type { Operation, OperationOption, Piece } from '@shopcrew/core-model';
import { quote } from '@shopcrew/primitives';
import { type ReportFault, stepName } from './faults.ts';
import type { Row } from './job-rules.ts';
import type { Roster } from './roster.ts';

/** A row that takes time on a machine, with the times of the option that it took. */
export interface Booking {
  row: Row;
  operation: Operation;
  machineGroup: string;
  attended: number;
  unattended: number;
  /** The only worker group that may work on it, if its option names one. */
  only: string | undefined;
  /** In order of start. */
  pieces: Piece[];
}

/** A rule that needs to see every booking. It keeps only what it must of each, since a plan may have a million. */
export interface BookingRule<Result = void> {
  add: (booking: Booking) => void;
  finish: () => Result;
}

/** Only the one who is on a running step may be from another group. */
export function finishesRunning({ operation, pieces }: Booking, { worker }: Piece): boolean {
  return operation.status === 'running' && worker === pieces[0].worker;
}

function piecesOf({ work, worker, workerGroup, start, end }: Row): Piece[] {
  if (work) return work.toSorted((a, b) => a.start - b.start);
  return worker && workerGroup && end > start ? [{ kind: 'run', worker, workerGroup, start, end }] : [];
}

function hasSoundTimes({ start, end }: Row | Piece): boolean {
  return Number.isSafeInteger(start) && Number.isSafeInteger(end) && start >= 0 && end >= start;
}

/** Where nobody works on a row, only its length tells the options of one machine apart. */
function optionOf(
  row: Row,
  operation: Operation,
  team: string | undefined,
  roster: Roster,
): OperationOption | undefined {
  const fitting = (operation.options ?? []).filter(
    (option) => option.machine === row.machine && (team === undefined || (option.workerGroup ?? team) === team),
  );
  const runsAlone = ({ duration = operation.duration, unattended = operation.unattended ?? 0 }): boolean =>
    duration === unattended && roster.machine(row.machine).there.after(row.start, duration) === row.end;
  return fitting.find(runsAlone) ?? fitting.at(0);
}

/** The mode that a row took, which is the operation's own unless it has options. */
function modeOf(row: Row, operation: Operation, pieces: Piece[], roster: Roster): Partial<OperationOption> | undefined {
  const { machine, group, options, outside } = operation;
  if (options) return optionOf(row, operation, pieces.at(0)?.workerGroup, roster);
  const place = outside ? '' : machine;
  const fits = place === undefined ? roster.groupOf.get(row.machine) === group : place === row.machine;
  return fits ? operation : undefined;
}

function checkUnbooked(row: Row, operation: Operation, duration: number, roster: Roster, fault: ReportFault): void {
  if (roster.vendor.there.after(row.start, duration) !== row.end || piecesOf(row).length > 0) {
    fault('duration', `${stepName(row)} runs from ${row.start} to ${row.end}, but takes ${duration} and nobody.`);
  }
  if (operation.outside && (row.worker ?? row.workerGroup)) {
    fault('worker-identity', `${stepName(row)} is done outside, but names a worker.`);
  }
  if (operation.status === 'running' && row.start !== 0) {
    fault('running', `${stepName(row)} is running, but starts at ${row.start}.`);
  }
}

export function bookingOf(row: Row, operation: Operation, roster: Roster, fault: ReportFault): Booking | undefined {
  const pieces = piecesOf(row);
  if (!hasSoundTimes(row) || pieces.some((piece) => !hasSoundTimes(piece) || piece.start === piece.end)) {
    fault('duration', `${stepName(row)} has a time that is not whole, is before 0, or does not end after it starts.`);
    return undefined;
  }
  const mode = modeOf(row, operation, pieces, roster);
  if (!mode) {
    const needed = operation.machine ?? operation.group;
    const why = needed === undefined ? 'which with those people is none of its ways' : `but needs ${quote(needed)}`;
    fault('wrong-machine', `${stepName(row)} is on ${quote(row.machine)}, ${why}.`);
    return undefined;
  }
  const { duration = operation.duration, unattended = operation.unattended ?? 0, workerGroup: only } = mode;
  if (operation.outside || duration === 0) {
    checkUnbooked(row, operation, duration, roster, fault);
    return undefined;
  }
  const machineGroup = roster.groupOf.get(row.machine) ?? '';
  return { row, operation, machineGroup, attended: duration - unattended, unattended, only, pieces };
}
