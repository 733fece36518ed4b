// One operation in the relaxation: its times, its ways, and what each way asks of a station and of people.
import { attendedOf, endWithoutMachine, NO_MACHINE, unattendedOf, type Way } from '@shopcrew/engine-core';
import { ALWAYS } from '../solver/literal.ts';
import type { Span } from './bookings.ts';
import type { Draft } from './model-builder.ts';
import type { KnownPlan } from './known-plan.ts';
import { leastTime, requireLabour, type Taker } from './labour.ts';
import { requireLag } from './lag.ts';
import type { Seat } from './seats.ts';
import { holdsMachine, type Station } from './stations.ts';
import { FLOOR } from './tuning.ts';

/** A way on the first machine of a station, which stands for the same way on the others. */
export interface Path {
  way: Way;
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
  hold: Span;
  paths: Path[];
  runners: Taker[];
  setters: Taker[];
}

/** Whether the relaxation knows which operation follows which there, and so has each changeover as work of its own. */
export function knowsNeighbours({ hasChangeovers, ops }: Station): boolean {
  return hasChangeovers && ops.length <= FLOOR.mostNeighbours;
}

function pathsOf(draft: Draft, stations: Station[], op: number): Path[] {
  const { floor } = draft;
  const stationOf = (way: Way): Station | undefined =>
    holdsMachine(floor, op, way) ? stations[way.machine] : undefined;
  const ways = floor.ways[op].filter((way) => (stationOf(way)?.machines[0] ?? way.machine) === way.machine);
  return draft.splitInto(ALWAYS, ways.length).map((flag, i) => {
    const way = ways[i];
    const station = stationOf(way);
    const isIn = ({ way: { [op]: taken } }: KnownPlan): boolean =>
      station ? stationOf(taken) === station && taken.team === way.team : taken === way;
    return { way, flag: draft.means(flag, isIn), station, isIn };
  });
}

/** Whether one person does all of it at a stretch, whichever way it takes. */
function isOnePiece({ floor }: Draft, op: number): boolean {
  return floor.ways[op].every((way) => {
    if (way.machine === NO_MACHINE) return true;
    const machine = floor.machines[way.machine];
    return unattendedOf(floor, op, way) === 0 && [machine, ...machine.hands].every(({ presence }) => presence.isAlways);
  });
}

function holdOf(draft: Draft, op: number, run: Span, paths: Path[]): Span {
  const { floor } = draft;
  if (floor.isRunning[op]) return { ...run, start: draft.constant(0) };
  if (!paths.some(({ station }) => station && knowsNeighbours(station))) return run;
  const start = draft.time(0, draft.most(run.start), (plan) => plan.changeover[op]?.from ?? plan.placed.start[op]);
  draft.separate(start, 0, run.start);
  // A changeover may come while the job is still at an earlier step.
  return { ...run, start, route: floor.jobCount + op };
}

export function stepOf(draft: Draft, stations: Station[], seats: Seat[], op: number): Step {
  const { floor } = draft;
  const { opens, startsBy, endsBy, held } = draft.leeway.windows;
  const start = draft.time(opens[op], startsBy[op], ({ placed }) => placed.start[op]);
  const end = draft.time(opens[op], endsBy[op], ({ placed }) => placed.end[op]);
  draft.separate(start, held[op], end);
  const paths = pathsOf(draft, stations, op);
  const run = { start, end, duration: 1, route: floor.job[op], covering: paths.map(({ flag }) => flag) };
  const hold = holdOf(draft, op, run, paths);
  const piece = isOnePiece(draft, op)
    ? run
    : { ...run, end: draft.time(opens[op], endsBy[op], (plan) => plan.run[op]?.to) };

  const runners = paths.flatMap(({ way, flag, station, isIn }) => {
    const work = attendedOf(floor, op, way);
    const unattended = unattendedOf(floor, op, way);
    if (!station) {
      draft.separate(start, work + unattended, end, flag);
      const after = (time: number): number => endWithoutMachine(floor, op, way, time);
      if (floor.time.outside.shift) requireLag(draft, { flag, from: start, to: end, after });
      return [];
    }
    const duration = leastTime(draft, op, way, work) + unattended;
    if (duration < Infinity) station.bookings.add(hold, { presence: flag, flag, duration });
    const pieceIn = (plan: KnownPlan): KnownPlan['run'][number] => (isIn(plan) ? plan.run[op] : undefined);
    return requireLabour(draft, seats, { op, way, flag, work, unattended, piece, end, endsThen: true, pieceIn });
  });
  return { op, start, end, hold, paths, runners, setters: [] };
}
