// Every operation in order of start, for programs and spreadsheets. Times are in the shop's unit, as in the plan file.
import { isPlain, type Piece, type Shop } from '@shopcrew/core-model';
import { formatMoment, ShopHours } from '@shopcrew/core-model/time';
import { isOutsideByClock } from '@shopcrew/plan-analysis';
import { sum } from '@shopcrew/primitives';
import type { LongSheet, OutputCell } from '@shopcrew/spreadsheet/write';
import { type DispatchRow, startSide } from '../lists/dispatch.ts';
import { handoversIn, readyAfter } from '../lists/shop-lists.ts';
import { timeFormat, type TimeFormat } from '../time/time-format.ts';
import { cellsOf } from './cells.ts';
import { rowsOf } from './long-rows.ts';

/** The plan file's own field names, and the labels. */
const FIELDS = ['job', 'operation', 'step', 'name', 'machineGroup', 'machine', 'workerGroup', 'worker', 'start', 'end'];
const DATES = ['startsAt', 'endsAt'];
const REAL = [
  'shift',
  'familyBefore',
  'family',
  'changeover',
  'attended',
  'unattended',
  'standing',
  'pieces',
  'handovers',
  'outside',
  'wait',
  'ready',
  'waitsFor',
] as const;

function headOf(hasDates: boolean, isReal: boolean): string[] {
  return [...FIELDS, ...(hasDates ? DATES : []), ...(isReal ? REAL : []), ...(hasDates && isReal ? ['readyAt'] : [])];
}

/** Every first line that `schedule.csv` may have. */
export const SCHEDULE_HEADS = [false, true].flatMap((hasDates) =>
  [false, true].map((isReal) => headOf(hasDates, isReal).join(',')),
);

function realCellsIn(shop: Shop, time: TimeFormat): (row: DispatchRow) => OutputCell[] {
  const { clock } = time;
  const { at } = cellsOf(time);
  const hours = new ShopHours(shop);
  const shifts = new Map<string | null, string | undefined>(shop.workerGroups.map(({ id, shift }) => [id, shift]));
  const parts = new Map(shop.jobs.map(({ id, after }) => [id, after?.join('; ')]));
  const when = (value: number, side: 'start' | 'end'): string =>
    clock?.covers(value) ? formatMoment(clock.toWall(value, side)).replace('T', ' ') : String(value);
  const pieceText = ({ kind, worker, start, end }: Piece): string =>
    `${kind} ${when(start, 'start')} to ${when(end, 'end')} ${worker}`;
  return (row) => {
    const work = row.work?.toSorted((a, b) => a.start - b.start) ?? [];
    const isOutside = row.machine === '';
    const waitOutside = isOutsideByClock(row) ? row.wait : 0;
    const ready = readyAfter(row, hours);
    const cells: Record<(typeof REAL)[number], OutputCell | undefined> = {
      shift: shifts.get(row.workerGroup),
      familyBefore: row.familyBefore,
      family: row.family,
      changeover: sum(work.map(({ kind, start, end }) => (kind === 'changeover' ? end - start : 0))),
      attended: isOutside ? 0 : row.length - row.unattended,
      unattended: isOutside ? 0 : row.unattended,
      standing: row.end - row.start - row.length,
      pieces: work.map(pieceText).join('; '),
      handovers: handoversIn(row)
        .map(({ worker, after }) => `${worker ?? ''} to ${after.worker}`)
        .join('; '),
      outside: isOutside ? row.length + waitOutside : 0,
      wait: row.wait - waitOutside,
      ready: ready.time,
      waitsFor: row.operation === 1 ? parts.get(row.job) : null,
    };
    const line = REAL.map((name) => (cells[name] === '' ? null : (cells[name] ?? null)));
    if (clock) line.push(at(ready.time, 'end', ready.date));
    return line;
  };
}

/** `rows` are the plan's `dispatchRows`. */
export function scheduleSheet(shop: Shop, rows: DispatchRow[]): LongSheet {
  const time = timeFormat(shop);
  const { at } = cellsOf(time);
  const hours = new ShopHours(shop);
  const realCells = isPlain(shop) ? undefined : realCellsIn(shop, time);
  function rowOf(row: DispatchRow): OutputCell[] {
    const { job, operation, step, name, machineGroup, machine, workerGroup, worker, start, end } = row;
    const cells: OutputCell[] = [job, operation, step, name, machineGroup, machine, workerGroup, worker, start, end];
    // A step that is away for days of the wall clock ends when the job is back.
    const endsAt = isOutsideByClock(row) ? readyAfter(row, hours).date : row.instant;
    if (time.clock) cells.push(at(start, startSide(row), row.instant), at(end, 'end', endsAt ?? row.instant));
    return realCells ? cells.concat(realCells(row)) : cells;
  }
  return {
    name: 'schedule',
    head: headOf(time.clock !== undefined, realCells !== undefined),
    rows: rowsOf(rows, rowOf),
  };
}
