// Every operation of a real shop runs once, in one of its ways, after all that it waits for.
import type { CheckablePlan, Job, Operation, OperationOption, Piece, Shop } from '@shopcrew/core-model';
import { quote } from '@shopcrew/primitives';
import { type ReportFault, stepName } from './faults.ts';
import { checkTotals, groupsOfMachines, type Row, rowsByJob, type Step } from './job-rules.ts';
import { type Booking, Roster } from './roster.ts';
import { checkMachines } from './machine-rules.ts';
import { checkRun, checkRunning } from './task-rules.ts';

function piecesOf({ work, worker, workerGroup, start, end }: Row): Piece[] {
  if (work) return work.toSorted((a, b) => a.start - b.start);
  return worker && workerGroup && end > start ? [{ kind: 'run', worker, workerGroup, start, end }] : [];
}

/** The options that a row could have taken. Where nobody works on it, nothing tells those of one machine apart. */
function optionsFor(
  { machine, group, options }: Operation,
  row: Row,
  pieces: Piece[],
  groupOf: Map<string, string>,
): OperationOption[] {
  if (!options) {
    const fits = machine === undefined ? groupOf.get(row.machine) === group : machine === row.machine;
    return fits ? [{ machine: row.machine }] : [];
  }
  const team = pieces.at(0)?.workerGroup;
  return options.filter(
    (option) => option.machine === row.machine && (team === undefined || (option.workerGroup ?? team) === team),
  );
}

function hasSoundTimes({ start, end }: Row | Piece): boolean {
  return Number.isSafeInteger(start) && Number.isSafeInteger(end) && start >= 0 && end >= start;
}

function bookingOf(
  row: Row,
  operation: Operation,
  groupOf: Map<string, string>,
  roster: Roster,
  fault: ReportFault,
): Booking | undefined {
  const pieces = piecesOf(row);
  if (!hasSoundTimes(row) || pieces.some((piece) => !hasSoundTimes(piece) || piece.start === piece.end)) {
    fault('duration', `${stepName(row)} has a time that is not whole, is before 0, or does not end after it starts.`);
    return undefined;
  }
  const options = operation.outside ? [] : optionsFor(operation, row, pieces, groupOf);
  const lengthOf = (option: OperationOption | undefined): number => option?.duration ?? operation.duration;
  const isAlone = (option: OperationOption): boolean =>
    lengthOf(option) === (option.unattended ?? operation.unattended ?? 0) &&
    lengthOf(option) === roster.time.timeThere(roster.hoursOf(row.machine), row.start, row.end);
  const option = options.find(isAlone) ?? options.at(0);
  if (operation.outside ? row.machine !== '' : !option) {
    fault(
      'wrong-machine',
      `${stepName(row)} is on ${quote(row.machine)}, which with those people is none of its ways.`,
    );
    return undefined;
  }
  const duration = lengthOf(option);
  if (option && duration > 0) {
    const unattended = option.unattended ?? operation.unattended ?? 0;
    const machineGroup = groupOf.get(row.machine) ?? '';
    return {
      row,
      operation,
      machineGroup,
      attended: duration - unattended,
      unattended,
      only: option.workerGroup,
      pieces,
    };
  }
  if (row.end - row.start !== duration || pieces.length > 0) {
    fault('duration', `${stepName(row)} runs from ${row.start} to ${row.end}, but takes ${duration} and nobody.`);
  }
  if (operation.outside && (row.worker ?? row.workerGroup)) {
    fault('worker-identity', `${stepName(row)} is done outside, but names a worker.`);
  }
  if (operation.status === 'running' && row.start !== 0) {
    fault('running', `${stepName(row)} is running, but starts at ${row.start}.`);
  }
  return undefined;
}

function checkOrder(
  job: Job,
  rows: Map<string, (Row | undefined)[]>,
  completionOf: (id: string) => number,
  roster: Roster,
  fault: ReportFault,
): void {
  const route = rows.get(job.id) ?? [];
  route.forEach((row, i) => {
    const before = i > 0 ? route[i - 1] : undefined;
    if (!row) fault('coverage', `${stepName({ job: job.id, operation: i + 1 })} is not scheduled.`);
    else if (row.start < (job.release ?? 0)) {
      fault('release', `${stepName(row)} starts at ${row.start}, before its release at ${job.release ?? 0}.`);
    }
    const ready = before ? roster.time.afterWait(before.end, job.operations[i - 1].wait ?? 0) : 0;
    if (row && row.start < ready) {
      fault(
        'route-order',
        `${stepName(row)} starts at ${row.start}, but step ${i} lets the job go on only at ${ready}.`,
      );
    }
  });
  const [first] = route;
  for (const id of job.after ?? []) {
    if (first && first.start < completionOf(id)) {
      fault(
        'after',
        `${stepName(first)} starts at ${first.start}, before job ${quote(id)} is complete at ${completionOf(id)}.`,
      );
    }
  }
}

/** Returns each piece of work as a step, for the rules about people. */
export function checkRealJobs(shop: Shop, plan: CheckablePlan, fault: ReportFault): Step[] {
  const rows = rowsByJob(shop, plan, fault);
  const groupOf = groupsOfMachines(shop);
  const roster = new Roster(shop);
  const completionAt = (job: Job, end: number): number => roster.time.afterWait(end, job.operations.at(-1)?.wait ?? 0);
  const completions = new Map(shop.jobs.map((job) => [job.id, completionAt(job, rows.get(job.id)?.at(-1)?.end ?? 0)]));
  const bookings: Booking[] = [];
  for (const job of shop.jobs) {
    checkOrder(job, rows, (id) => completions.get(id) ?? 0, roster, fault);
    rows.get(job.id)?.forEach((row, i) => {
      const booking = row && bookingOf(row, job.operations[i], groupOf, roster, fault);
      if (booking) bookings.push(booking);
    });
  }
  for (const booking of bookings) {
    checkRun(booking, roster, fault);
    if (booking.operation.status === 'running') checkRunning(booking, roster, fault);
  }
  checkMachines(shop, bookings, roster, fault);
  checkTotals(shop, plan, rows, fault, completionAt);
  const steps: Step[] = [];
  for (const { row, operation, machineGroup, pieces } of bookings) {
    for (const { worker, workerGroup, start, end } of pieces) {
      steps.push({
        row: { job: row.job, operation: row.operation, machine: row.machine, worker, workerGroup, start, end },
        // Only the one who is on a running step may be from another group.
        operation: { duration: end - start, status: worker === pieces[0].worker ? operation.status : undefined },
        machineGroup,
      });
    }
  }
  return steps;
}
