import type { Piece, PlannedWorker, ScheduledOperation } from '@shopcrew/core-model';
import { type CompiledProblem, NO_MACHINE } from '@shopcrew/engine-core';
import type { Timetable } from '@shopcrew/engine-search';
import { range } from '@shopcrew/primitives';

export function nameRealSchedule(
  problem: CompiledProblem,
  { order, mode, times }: Timetable,
  workers: PlannedWorker[],
): ScheduledOperation[] {
  const rows = new Array<ScheduledOperation>(problem.operationCount);
  order.forEach((op, position) => {
    const first = times.firstPiece[position];
    const start = times.start[op];
    const end = times.end[op];
    const work = range(times.firstPiece[position + 1] - first).map((i): Piece => {
      const { id: worker, workerGroup } = workers[times.person[first + i]];
      const to = times.to[first + i];
      return { kind: to <= start ? 'changeover' : 'run', worker, workerGroup, start: times.from[first + i], end: to };
    });
    const run = work.find(({ kind }) => kind === 'run');
    const isWhole = work.length === 1 && run?.start === start && run.end === end;
    const { machine } = problem.modes[op][mode[op]];
    rows[op] = {
      job: problem.shop.jobs[problem.job[op]].id,
      operation: op - problem.firstOperation[problem.job[op]] + 1,
      machine: machine === NO_MACHINE ? '' : problem.machines[machine].id,
      workerGroup: run?.workerGroup ?? null,
      worker: run?.worker ?? null,
      start,
      end,
      ...(!isWhole && { work }),
    };
  });
  return rows;
}
