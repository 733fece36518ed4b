import type { Job, Piece, Plan, ScheduledOperation, Shop } from '@shopcrew/core-model';
import { ShopHours } from '@shopcrew/core-model/time';
import { groupsOfMachines } from '@shopcrew/plan-analysis';
import { orderBy, sum } from '@shopcrew/primitives';

/** Stands for the machine of a step that is done outside. */
export const OUTSIDE = '(outside)';

/** A schedule row, or one piece of its work, with the labels that the shop floor knows it by. */
export interface DispatchRow extends Omit<ScheduledOperation, 'startsAt' | 'endsAt'> {
  machineGroup: string;
  step: string;
  name: string;
  running: boolean;
  /** Whether its person changes group for it. */
  moves: boolean;
  /** Whether the shop locks its start, machine or person, and whether the plan keeps to that. */
  lock?: 'kept' | 'missed';
  /** Of a row that takes no time: its moment, at which the shop may be closed. */
  instant?: string;
  /** Of the whole job. */
  lateness: number;
  /** From start to end, less the time that it stands still. An outside step stands still in our overtime. */
  length: number;
  /** The part of that which needs nobody. */
  unattended: number;
  /** Its own family, and what its machine was set up for until then. */
  family?: string;
  familyBefore?: string;
  /** After it, by the wall clock. */
  wait: number;
  /** Unless one person does it all from start to end. */
  pieces?: DispatchRow[];
  /** Only of a piece: its kind, the whole operation, and the pieces of that on either side. */
  kind?: Piece['kind'];
  whole?: DispatchRow;
  before?: Piece;
  after?: Piece;
}

/** Those that start together keep their order. */
function inOrderOfStart(rows: DispatchRow[]): DispatchRow[] {
  const order = orderBy(rows.map(({ start }) => start));
  return rows.map((_, i) => rows[order[i]]);
}

/** A step that takes no time leaves its machine as it was. */
function addFamilies({ machines = [] }: Shop, rows: DispatchRow[]): void {
  const families = new Map(machines.map(({ id, family }) => [id, family]));
  for (const row of rows) {
    if (row.machine === '' || row.end === row.start) continue;
    row.familyBefore = families.get(row.machine);
    families.set(row.machine, row.family);
  }
}

function pieceRow(whole: DispatchRow, work: Piece[], at: number): DispatchRow {
  const { kind, worker, workerGroup, start, end } = work[at];
  return {
    job: whole.job,
    operation: whole.operation,
    machine: whole.machine,
    workerGroup,
    worker,
    start,
    end,
    machineGroup: whole.machineGroup,
    moves: false,
    step: whole.step,
    name: whole.name,
    running: whole.running,
    lock: whole.lock,
    lateness: whole.lateness,
    length: end - start,
    unattended: 0,
    wait: whole.wait,
    work: whole.work,
    family: whole.family,
    familyBefore: whole.familyBefore,
    kind,
    whole,
    before: at > 0 ? work[at - 1] : undefined,
    after: work.at(at + 1),
  };
}

function addPieces(shop: Shop, rows: DispatchRow[]): void {
  const time = new ShopHours(shop);
  const hours = new Map(shop.machines?.map((machine) => [machine.id, time.of(machine, false)]));
  for (const row of rows) {
    if (row.machine === '') row.length = time.timeThere(time.outside, row.start, row.end);
    if (!row.work) continue;
    const work = row.work.toSorted((a, b) => a.start - b.start);
    const run = work.filter(({ kind }) => kind === 'run');
    const machine = row.machine === '' ? time.outside : (hours.get(row.machine) ?? { shift: undefined, away: [] });
    row.pieces = work.map((_, i) => pieceRow(row, work, i));
    row.unattended = time.timeThere(machine, run.at(-1)?.end ?? row.start, row.end);
    row.length = row.unattended + sum(run.map(({ start, end }) => end - start));
  }
}

/** What people or machines do, in order of start. A person has only their own pieces, and a machine its changeovers too. */
export function rowsFor(rows: DispatchRow[], by: 'worker' | 'machine'): DispatchRow[] {
  if (!rows.some(({ pieces }) => pieces?.length)) return rows;
  const listed: DispatchRow[] = [];
  for (const row of rows) {
    for (const piece of row.pieces ?? []) if (by === 'worker' || piece.kind === 'changeover') listed.push(piece);
    if (by === 'machine' || !row.pieces) listed.push(row);
  }
  return inOrderOfStart(listed);
}

/** One for each operation, in order of start. */
export function dispatchRows(shop: Shop, plan: Plan): DispatchRow[] {
  const jobs = new Map(shop.jobs.map((job) => [job.id, job]));
  const latenessOf = new Map(plan.jobs.map((job) => [job.id, job.lateness]));
  const groupOf = groupsOfMachines(shop);
  const missed = new Set(plan.locksMissed?.map(({ job, operation }) => `${operation} ${job}`));
  const lockOf = ({ job, operation }: ScheduledOperation): DispatchRow['lock'] =>
    missed.has(`${operation} ${job}`) ? 'missed' : 'kept';
  let job: Job | undefined;
  let lateness = 0;
  const unsorted = plan.schedule.map((row): DispatchRow => {
    if (row.job !== job?.id) {
      job = jobs.get(row.job);
      lateness = latenessOf.get(row.job) ?? 0;
    }
    const operation = job?.operations[row.operation - 1];
    // Each field is named here, since a spread that is then added to takes several times as long.
    return {
      job: row.job,
      operation: row.operation,
      machine: row.machine,
      workerGroup: row.workerGroup,
      worker: row.worker,
      start: row.start,
      end: row.end,
      machineGroup: groupOf.get(row.machine) ?? '',
      moves: false,
      step: operation?.step ?? String(row.operation),
      name: operation?.name ?? '',
      running: operation?.status === 'running',
      lock: operation?.lock && !operation.status ? lockOf(row) : undefined,
      instant: row.end === row.start ? row.endsAt : undefined,
      lateness,
      length: row.end - row.start,
      unattended: 0,
      wait: operation?.wait ?? 0,
      work: row.work,
      family: operation?.family,
    };
  });
  const rows = inOrderOfStart(unsorted);
  addFamilies(shop, rows);
  addPieces(shop, rows);
  const movers = plan.roster ? plan.workers.map(({ id }) => id) : plan.floaters;
  const lastGroup = new Map(movers.map((worker): [string | null, string | undefined] => [worker, undefined]));
  for (const row of lastGroup.size > 0 ? rowsFor(rows, 'worker') : []) {
    row.moves = (lastGroup.get(row.worker) ?? row.machineGroup) !== row.machineGroup;
    if (lastGroup.has(row.worker)) lastGroup.set(row.worker, row.machineGroup);
  }
  return rows;
}

/** Everyone who works on its run, in turn. Null if it needs nobody. */
export function peopleOn({ worker, pieces }: DispatchRow): string | null {
  if (!pieces) return worker;
  return [...new Set(pieces.filter(({ kind }) => kind === 'run').map((piece) => piece.worker))].join(', ') || worker;
}

/** "black to white", or "to white" where the machine had no family. */
export function changeOf({ familyBefore, family = '' }: DispatchRow): string {
  return familyBefore === undefined ? `to ${family}` : `${familyBefore} to ${family}`;
}

export function taskOf(row: DispatchRow): string {
  return row.kind === 'changeover' ? `Changeover: ${changeOf(row)}` : 'Run';
}

/** A row that takes no time belongs to the end of a shift, not to the start of the next. */
export function startSide({ start, end }: DispatchRow): 'start' | 'end' {
  return end > start ? 'start' : 'end';
}
