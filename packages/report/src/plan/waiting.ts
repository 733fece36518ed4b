// What each step of one job waited for.
import type { Job, Plan, Shop } from '@shopcrew/core-model';
import { ShopHours } from '@shopcrew/core-model/time';
import { describeMainWait, holdStart, isWaiting, plannedRoutes, stepWaitsIn, type Wait } from '@shopcrew/plan-analysis';
import { sum } from '@shopcrew/primitives';
import type { DispatchRow } from '../lists/dispatch.ts';
import type { TimeFormat } from '../time/time-format.ts';

/** A step of a job in a plain shop, and why it starts no sooner. */
export interface RouteStep {
  row: DispatchRow;
  /** From the end of the step before, or the job's release. */
  wait: number;
  /** The operations that held its machine and its person until it started. */
  machineHeldBy?: DispatchRow;
  workerHeldBy?: DispatchRow;
}

function rowsOfJob(id: string, rows: DispatchRow[]): DispatchRow[] {
  return rows.filter(({ job }) => job === id).sort((a, b) => a.operation - b.operation);
}

export function routeOf({ id, release = 0 }: Job, rows: DispatchRow[]): RouteStep[] {
  const own = rowsOfJob(id, rows);
  const ending = new Map(own.map(({ start }): [number, DispatchRow[]] => [start, []]));
  for (const row of rows) if (row.end > row.start) ending.get(row.end)?.push(row);
  return own.map((row, i) => {
    const wait = row.start - (i > 0 ? own[i - 1].end : release);
    const holder = (by: 'machine' | 'worker'): DispatchRow | undefined =>
      wait > 0 ? ending.get(row.start)?.find((other) => other[by] === row[by]) : undefined;
    return { row, wait, machineHeldBy: holder('machine'), workerHeldBy: holder('worker') };
  });
}

function describeWait({ row, wait, machineHeldBy, workerHeldBy }: RouteStep): string {
  if (row.running) return 'Nothing: it is already running';
  if (wait === 0) return row.operation > 1 ? 'Its previous step' : row.start > 0 ? 'Its release' : 'Nothing';
  if (machineHeldBy && machineHeldBy === workerHeldBy) return `Machine and person: busy with ${machineHeldBy.job}`;
  const causes = [
    machineHeldBy && `Machine ${row.machine}, busy with ${machineHeldBy.job}`,
    workerHeldBy && `Person ${row.worker ?? ''}, busy with ${workerHeldBy.job}`,
  ];
  return causes.filter(Boolean).join('; ') || 'Its turn';
}

/** A step of a job in a real shop. */
export interface RealStep {
  row: DispatchRow;
  /** From when the job is ready for it to its end, the longest first. A first step has the wait for the job's parts too. */
  waits: Wait[];
  /** The job that held its machine until it took that over, if it was ready sooner. */
  follows?: string;
}

export function realRoutesIn(shop: Shop, plan: Plan, rows: DispatchRow[]): (job: Job) => RealStep[] {
  const routes = plannedRoutes(shop, plan, new ShopHours(shop));
  const waitsOf = stepWaitsIn(shop, plan);
  const completions = new Map(plan.jobs.map(({ id, completion }) => [id, completion]));
  return ({ id, release = 0, after = [], operations }) => {
    const parts = after.map((place): Wait => ({
      kind: 'part',
      place,
      length: (completions.get(place) ?? 0) - release,
    }));
    const lastPart = parts
      .filter(({ length }) => length > 0)
      .sort((a, b) => b.length - a.length)
      .slice(0, 1);
    return rowsOfJob(id, rows).map((row, i) => {
      const ready = routes.get(id)?.ready[i] ?? release;
      const taken = holdStart(row);
      const isHolder = (other: DispatchRow): boolean =>
        other.end === taken && other.machine === row.machine && other.end > other.start;
      const follows = taken > ready && row.machine !== '' ? rows.find(isHolder)?.job : undefined;
      const own = waitsOf(operations[i], row, ready).filter(isWaiting);
      return { row, waits: [...(i === 0 ? lastPart : []), ...own].sort((a, b) => b.length - a.length), follows };
    });
  };
}

function describeWaits({ row, waits, follows }: RealStep, time: TimeFormat): string {
  if (waits.length === 0) return row.running ? 'Nothing: it is already running' : 'Nothing';
  const causes = waits
    .map((wait) => describeMainWait(wait) + (waits.length > 1 ? ` (${time.span(wait.length)})` : ''))
    .join(', ');
  return causes[0].toUpperCase() + causes.slice(1) + (follows === undefined ? '' : `; follows ${follows}`);
}

/** A line of a route's table. */
export interface ExplainedStep {
  row: DispatchRow;
  wait: number;
  cause: string;
}

export function explainPlainStep(step: RouteStep): ExplainedStep {
  return { row: step.row, wait: step.wait, cause: describeWait(step) };
}

export function explainRealStep(step: RealStep, time: TimeFormat): ExplainedStep {
  return { row: step.row, wait: sum(step.waits.map(({ length }) => length)), cause: describeWaits(step, time) };
}
