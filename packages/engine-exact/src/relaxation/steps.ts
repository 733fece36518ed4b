// One operation in the relaxation: its times, its modes, and what each mode asks of a station and of people.
import { attendedOf, endWithoutMachine, type Mode, NO_MACHINE, unattendedOf } from '@shopcrew/engine-core';
import { ALWAYS } from '../solver/literal.ts';
import type { CoveredTask } from './bookings.ts';
import type { KnownPlan } from './known-plan.ts';
import { leastTime, requireLabour, type Taker } from './labour.ts';
import { requireLag } from './lag.ts';
import type { ModelBuilder } from './model-builder.ts';
import type { Seat } from './seats.ts';
import { holdsMachine, type Station } from './stations.ts';
import { PROBLEM } from './tuning.ts';

/** A mode on the first machine of a station, which stands for the same mode on the others. */
export interface Path {
  mode: Mode;
  flag: number;
  /** Undefined if it holds no machine. */
  station: Station | undefined;
  isIn: (plan: KnownPlan) => boolean;
}

export interface Step {
  op: number;
  /** Views: when its run starts, and when its machine is free. */
  start: number;
  end: number;
  /** The time that it holds its machine. */
  hold: CoveredTask;
  paths: Path[];
  runners: Taker[];
  setters: Taker[];
}

/** Whether the relaxation knows which operation follows which there, and so has each changeover as work of its own. */
export function knowsNeighbours({ hasChangeovers, ops }: Station): boolean {
  return hasChangeovers && ops.length <= PROBLEM.mostNeighbours;
}

function pathsOf(builder: ModelBuilder, stations: Station[], op: number): Path[] {
  const { problem } = builder;
  const stationOf = (mode: Mode): Station | undefined =>
    holdsMachine(problem, op, mode) ? stations[mode.machine] : undefined;
  const modes = problem.modes[op].filter((mode) => (stationOf(mode)?.machines[0] ?? mode.machine) === mode.machine);
  return builder.splitInto(ALWAYS, modes.length).map((flag, i) => {
    const mode = modes[i];
    const station = stationOf(mode);
    const isIn = ({ mode: { [op]: taken } }: KnownPlan): boolean =>
      station ? stationOf(taken) === station && taken.team === mode.team : taken === mode;
    return { mode, flag: builder.means(flag, isIn), station, isIn };
  });
}

/** Whether one person does all of it at a stretch, whichever mode it takes. */
function isOnePiece({ problem }: ModelBuilder, op: number): boolean {
  return problem.modes[op].every((mode) => {
    if (mode.machine === NO_MACHINE) return true;
    const machine = problem.machines[mode.machine];
    return (
      unattendedOf(problem, op, mode) === 0 &&
      [machine, ...machine.operators].every(({ availability }) => availability.isAlways)
    );
  });
}

function holdOf(builder: ModelBuilder, op: number, run: CoveredTask, paths: Path[]): CoveredTask {
  const { problem } = builder;
  if (problem.isRunning[op]) return { ...run, start: builder.constant(0) };
  if (!paths.some(({ station }) => station && knowsNeighbours(station))) return run;
  const start = builder.time(
    0,
    builder.most(run.start),
    (plan) => plan.changeover[op]?.from ?? plan.placements[op].start,
  );
  builder.separate(start, 0, run.start);
  // A changeover may come while the job is still at an earlier step.
  return { ...run, start, route: problem.jobCount + op };
}

export function stepOf(builder: ModelBuilder, stations: Station[], seats: Seat[], op: number): Step {
  const { problem } = builder;
  const { opens, startsBy, endsBy, held } = builder.timeWindows.windows;
  const start = builder.time(opens[op], startsBy[op], ({ placements }) => placements[op].start);
  const end = builder.time(opens[op], endsBy[op], ({ placements }) => placements[op].end);
  builder.separate(start, held[op], end);
  const paths = pathsOf(builder, stations, op);
  const run = { start, end, duration: 1, route: problem.job[op], covering: paths.map(({ flag }) => flag) };
  const hold = holdOf(builder, op, run, paths);
  const piece = isOnePiece(builder, op)
    ? run
    : { ...run, end: builder.time(opens[op], endsBy[op], (plan) => plan.run[op]?.to) };

  const runners = paths.flatMap(({ mode, flag, station, isIn }) => {
    const work = attendedOf(problem, op, mode);
    const unattended = unattendedOf(problem, op, mode);
    if (!station) {
      builder.separate(start, work + unattended, end, flag);
      const after = (time: number): number => endWithoutMachine(problem, op, mode, time);
      if (problem.time.outside.shift) requireLag(builder, { flag, from: start, to: end, after });
      return [];
    }
    const duration = leastTime(builder, op, mode, work) + unattended;
    if (duration < Infinity) station.bookings.add(hold, { presence: flag, flag, duration });
    const pieceIn = (plan: KnownPlan): KnownPlan['run'][number] => (isIn(plan) ? plan.run[op] : undefined);
    return requireLabour(builder, seats, { op, mode, flag, work, unattended, piece, end, endsThen: true, pieceIn });
  });
  return { op, start, end, hold, paths, runners, setters: [] };
}
