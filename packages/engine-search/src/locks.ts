import {
  BEST_MODE,
  type CompiledProblem,
  lastArrivalAt,
  NO_WISH,
  NOTHING,
  placeAnyhow,
  Repair,
  Schedule,
  scheduleOf,
  type Solution,
} from '@shopcrew/engine-core';
import { orderBy, range } from '@shopcrew/primitives';

/** The operation, and before it all that it waits for and that is not yet placed. */
function withEarlierSteps({ problem, placements }: Schedule, op: number): number[] {
  const { start, items } = problem.arcsIn;
  const ops = new Set([op]);
  for (const each of ops) {
    for (const earlier of items.subarray(start[each], start[each + 1])) if (!placements[earlier]) ops.add(earlier);
  }
  const position = jobPositionsOf(problem);
  return [...ops].sort((a, b) => position[problem.job[a]] - position[problem.job[b]] || a - b);
}

const positions = new WeakMap<CompiledProblem, Int32Array>();

/** By job: its place in an order in which each comes after its parts. */
function jobPositionsOf(problem: CompiledProblem): Int32Array {
  const known = positions.get(problem) ?? orderBy(problem.jobOrder);
  positions.set(problem, known);
  return known;
}

/**
 * Places the operations whose start is fixed before all others, the earliest first, and hurries the steps that they wait for.
 * Returns an operation that cannot be placed, if there is one.
 */
export function placeLocks(repair: Repair): number | undefined {
  const { schedule } = repair;
  const { anchors, operationCount } = schedule.problem;
  const locked = range(operationCount).filter((op) => anchors[op]?.start !== undefined);
  for (const lock of locked.sort((a, b) => (anchors[a]?.start ?? 0) - (anchors[b]?.start ?? 0))) {
    if (schedule.placements[lock]) continue;
    const stuck = withEarlierSteps(schedule, lock).find((op) => !placeAnyhow(repair, op, BEST_MODE));
    if (stuck !== undefined) return stuck;
  }
  return undefined;
}

/** What each operation that begins after its lock waits for, with all the others where they are. */
export function lockBlockersOf(problem: CompiledProblem, solution: Solution): Map<number, number> {
  const late = range(problem.operationCount).filter(
    (op) => solution.start[op] > (problem.anchors[op]?.start ?? Infinity),
  );
  if (late.length === 0) return new Map();
  const schedule = scheduleOf(problem, solution);
  const { finder } = new Repair(schedule);
  return new Map(
    late.flatMap((op) => {
      const blocker = finder.find(op, solution.mode[op], NO_WISH)?.blocker ?? NOTHING;
      if (blocker === NOTHING) return [];
      // Only its own job waits on after the blocker has ended.
      const { end, nextReady } = schedule.at(blocker);
      const through = blocker === lastArrivalAt(schedule, op) ? nextReady : end;
      return through > problem.notBefore[op] ? [[op, blocker]] : [];
    }),
  );
}
