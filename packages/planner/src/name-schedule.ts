import type { Piece, PlannedWorker, ScheduledOperation, Shop } from '@shopcrew/core-model';
import { NO_MACHINE, type Timetable } from '@shopcrew/engine-core';
import { range } from '@shopcrew/primitives';

export function nameSchedule(shop: Shop, timetable: Timetable, workers: PlannedWorker[]): ScheduledOperation[] {
  const { machine, start, end, firstPiece, person, from, to } = timetable;
  const machines = shop.machineGroups.flatMap((group) => group.machines);

  function pieceAt(piece: number, op: number): Piece {
    const { id: worker, workerGroup } = workers[person[piece]];
    return {
      kind: to[piece] <= start[op] ? 'changeover' : 'run',
      worker,
      workerGroup,
      start: from[piece],
      end: to[piece],
    };
  }

  function rowOf(op: number, job: string, operation: number): ScheduledOperation {
    const first = firstPiece[op];
    const pieces = firstPiece[op + 1] - first;
    const isWhole = pieces === 1 && from[first] === start[op] && to[first] === end[op];
    const work = isWhole ? undefined : range(pieces).map((i) => pieceAt(first + i, op));
    const run = work ? work.find(({ kind }) => kind === 'run') : pieceAt(first, op);
    const row: ScheduledOperation = {
      job,
      operation,
      machine: machine[op] === NO_MACHINE ? '' : machines[machine[op]],
      workerGroup: run?.workerGroup ?? null,
      worker: run?.worker ?? null,
      start: start[op],
      end: end[op],
    };
    if (work) row.work = work;
    return row;
  }

  const rows: ScheduledOperation[] = [];
  for (const { id, operations } of shop.jobs) {
    for (let step = 1; step <= operations.length; step++) rows.push(rowOf(rows.length, id, step));
  }
  return rows;
}
