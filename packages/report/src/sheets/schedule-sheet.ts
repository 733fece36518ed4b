// Every operation in order of start, for programs and spreadsheets. Times are in the shop's unit, as in the plan file.
import type { Piece, Shop } from '@shopcrew/core-model';
import { formatMoment, ShopHours } from '@shopcrew/core-model/time';
import { isOutsideByClock } from '@shopcrew/plan-analysis';
import { sum } from '@shopcrew/primitives';
import type { LongSheet, OutputCell } from '@shopcrew/spreadsheet/write';
import { type DispatchRow, startSide } from '../lists/dispatch.ts';
import { hasExtraColumns } from '../lists/extra-columns.ts';
import { handoversIn, readyAfter } from '../lists/shop-lists.ts';
import { timeFormat, type TimeFormat } from '../time/time-format.ts';
import { cellsOf } from './cells.ts';
import { rowsOf } from './long-rows.ts';

/** The plan file's own field names, and the labels. */
const FIELDS = ['job', 'operation', 'step', 'name', 'machineGroup', 'machine', 'workerGroup', 'worker', 'start', 'end'];
const DATES = ['startsAt', 'endsAt'];
const EXTRA = [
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

function headOf(hasDates: boolean, hasExtra: boolean): string[] {
  return [
    ...FIELDS,
    ...(hasDates ? DATES : []),
    ...(hasExtra ? EXTRA : []),
    ...(hasDates && hasExtra ? ['readyAt'] : []),
  ];
}

/** Every first line that `schedule.csv` may have. */
export const SCHEDULE_HEADS = [false, true].flatMap((hasDates) =>
  [false, true].map((hasExtra) => headOf(hasDates, hasExtra).join(',')),
);

function extraCellsIn(shop: Shop, time: TimeFormat): (row: DispatchRow) => OutputCell[] {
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
    const cells: Record<(typeof EXTRA)[number], OutputCell | undefined> = {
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
    const line = EXTRA.map((name) => (cells[name] === '' ? null : (cells[name] ?? null)));
    if (clock) line.push(at(ready.time, 'end', ready.date));
    return line;
  };
}

/** `rows` are the plan's `dispatchRows`. */
export function scheduleSheet(shop: Shop, rows: DispatchRow[]): LongSheet {
  const time = timeFormat(shop);
  const { at } = cellsOf(time);
  const hours = new ShopHours(shop);
  const extraCells = hasExtraColumns(shop) ? extraCellsIn(shop, time) : undefined;
  function rowOf(row: DispatchRow): OutputCell[] {
    const { job, operation, step, name, machineGroup, machine, workerGroup, worker, start, end } = row;
    const cells: OutputCell[] = [job, operation, step, name, machineGroup, machine, workerGroup, worker, start, end];
    // A step that is away for days of the wall clock ends when the job is back.
    const endsAt = isOutsideByClock(row) ? readyAfter(row, hours).date : row.instant;
    if (time.clock) cells.push(at(start, startSide(row), row.instant), at(end, 'end', endsAt ?? row.instant));
    return extraCells ? cells.concat(extraCells(row)) : cells;
  }
  return {
    name: 'schedule',
    head: headOf(time.clock !== undefined, extraCells !== undefined),
    rows: rowsOf(rows, rowOf),
  };
}
