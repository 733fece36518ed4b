import type { Piece, PlannedWorker, ScheduledOperation } from '@shopcrew/core-model';
import { type Floor, NO_MACHINE } from '@shopcrew/engine-core';
import type { Timetable } from '@shopcrew/engine-search';
import { range } from '@shopcrew/primitives';

export function nameRealSchedule(
  floor: Floor,
  { order, way, placed }: Timetable,
  workers: PlannedWorker[],
): ScheduledOperation[] {
  const rows = new Array<ScheduledOperation>(floor.operationCount);
  order.forEach((op, position) => {
    const first = placed.firstPiece[position];
    const start = placed.start[op];
    const end = placed.end[op];
    const work = range(placed.firstPiece[position + 1] - first).map((i): Piece => {
      const { id: worker, workerGroup } = workers[placed.person[first + i]];
      const to = placed.to[first + i];
      return { kind: to <= start ? 'changeover' : 'run', worker, workerGroup, start: placed.from[first + i], end: to };
    });
    const run = work.find(({ kind }) => kind === 'run');
    const isWhole = work.length === 1 && run?.start === start && run.end === end;
    const { machine } = floor.ways[op][way[op]];
    rows[op] = {
      job: floor.shop.jobs[floor.job[op]].id,
      operation: op - floor.firstOperation[floor.job[op]] + 1,
      machine: machine === NO_MACHINE ? '' : floor.machines[machine].id,
      workerGroup: run?.workerGroup ?? null,
      worker: run?.worker ?? null,
      start,
      end,
      ...(!isWhole && { work }),
    };
  });
  return rows;
}
