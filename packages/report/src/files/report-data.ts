// What a report shows, and the compact form in which its file holds that.
import type { Piece, Plan, ScheduledOperation, Shop } from '@shopcrew/core-model';
import type { Insights } from '../advice/insights.ts';

export interface ReportData {
  shop: Shop;
  plan: Plan;
  insights: Insights;
}

const KINDS = ['changeover', 'run'] as const;

/** The kind and the worker are by position, and the start is counted from the row's. */
type PackedPiece = [kind: number, worker: number, start: number, length: number];

/** The schedule, by operation in the shop's order. Machines and workers are by position, with -1 for none. */
interface Columns {
  machine: number[];
  worker: number[];
  start: number[];
  /** The moments of the rows that take no time, by their position. */
  instants: Record<number, string | undefined>;
  length: number[];
  /** The pieces of the rows that have a list of them, by their position. */
  work: Record<number, PackedPiece[] | undefined>;
}

export interface PackedReport extends ReportData {
  columns: Columns;
}

function machinesOf({ machineGroups }: Shop): string[] {
  return machineGroups.flatMap(({ machines }) => machines);
}

function positionsIn(names: string[]): (name: string | null) => number {
  const positions = new Map<string | null, number>(names.map((name, i) => [name, i]));
  return (name) => positions.get(name) ?? -1;
}

export function packReport({ shop, plan, insights }: ReportData): PackedReport {
  const machineAt = positionsIn(machinesOf(shop));
  const workerAt = positionsIn(plan.workers.map(({ id }) => id));
  const jobAt = positionsIn(shop.jobs.map(({ id }) => id));
  const schedule = plan.schedule.toSorted((a, b) =>
    a.job === b.job ? a.operation - b.operation : jobAt(a.job) - jobAt(b.job),
  );
  const packWork = ({ work, start: from }: ScheduledOperation): PackedPiece[] | undefined =>
    work?.map(({ kind, worker, start, end }) => [KINDS.indexOf(kind), workerAt(worker), start - from, end - start]);
  const columns = {
    machine: schedule.map(({ machine }) => machineAt(machine)),
    worker: schedule.map(({ worker }) => workerAt(worker)),
    start: schedule.map(({ start }) => start),
    instants: Object.fromEntries(
      schedule.flatMap(({ start, end, endsAt }, op) => (start === end ? [[op, endsAt]] : [])),
    ),
    length: schedule.map(({ start, end }) => end - start),
    work: Object.fromEntries(schedule.flatMap((row, op) => (row.work ? [[op, packWork(row)]] : []))),
  };
  return { shop, plan: { ...plan, schedule: [] }, insights, columns };
}

/** Most of the schedule's dates are left out: the views work them out from the calendar. */
export function unpackReport({ shop, plan, insights, columns }: PackedReport): ReportData {
  const machines = machinesOf(shop);
  function unpackPiece([kind, who, offset, length]: PackedPiece, rowStart: number): Piece {
    const { id: worker, workerGroup } = plan.workers[who];
    return { kind: KINDS[kind], worker, workerGroup, start: rowStart + offset, end: rowStart + offset + length };
  }
  let next = 0;
  const schedule = shop.jobs.flatMap(({ id, operations }) =>
    operations.map((_, i): ScheduledOperation => {
      const op = next++;
      const machine = columns.machine[op] < 0 ? '' : machines[columns.machine[op]];
      const who = columns.worker[op];
      const { id: worker = null, workerGroup = null } = who < 0 ? {} : plan.workers[who];
      const start = columns.start[op];
      const end = start + columns.length[op];
      const work = columns.work[op];
      const row: ScheduledOperation = { job: id, operation: i + 1, machine, workerGroup, worker, start, end };
      const instant = start === end && columns.instants[op];
      if (instant) Object.assign(row, { startsAt: instant, endsAt: instant });
      return work ? { ...row, work: work.map((piece) => unpackPiece(piece, start)) } : row;
    }),
  );
  return { shop, plan: { ...plan, schedule }, insights };
}
