// What the bound would be with one person fewer. The bounds take nobody to be busy with a running step, so it is asked
// apart whether those steps would still have their people.
import type { Headcount } from '@shopcrew/core-model';
import {
  ableWorkers,
  type AllocationMatrix,
  coverage,
  indexAllocation,
  matchPeople,
  UNASSIGNED,
  type Workforce,
} from '@shopcrew/core-model/indexed';
import type { PreparedShop } from '@shopcrew/engine-classic';
import { range, sum } from '@shopcrew/primitives';
import { leastBound, needsFor } from './least-bound.ts';

export interface Absence {
  workerGroup: string;
  /** With one of them absent. Null if the shop could then not be planned with each person in one group. */
  preemptiveBound: number | null;
  /** Where that is null: whether it could be planned if some float. */
  canFloat?: boolean;
}

function withoutOneOf(workforce: Workforce, team: number): Workforce {
  return { ...workforce, size: workforce.size.with(team, workforce.size[team] - 1) };
}

/** As with `absent`, a step whose person leaves goes to anyone trained. */
function keepsRunning({ running }: PreparedShop, workforce: Workforce): boolean {
  const left = [...workforce.size];
  const steps = running.map((step) => {
    if (step.team === undefined) return step;
    left[step.team]--;
    return left[step.team] >= 0 ? step : { ...step, team: undefined };
  });
  return !matchPeople(ableWorkers(steps, workforce)).includes(-1);
}

/** By team: those who have no seat in `matrix` and are not needed for a running step either. */
function idleIn({ workforce, running }: PreparedShop, matrix: AllocationMatrix): number[] {
  const { team, group } = indexAllocation(workforce, matrix);
  const isSeated = (worker: number): boolean => group[worker] !== UNASSIGNED;
  const seatedFirst = ableWorkers(running, workforce).map((able) =>
    able.sort((a, b) => Number(isSeated(b)) - Number(isSeated(a))),
  );
  const idle = workforce.size.map((size, each) => size - sum(matrix[each]));
  for (const worker of matchPeople(seatedFirst)) if (!isSeated(worker)) idle[team[worker]]--;
  return idle;
}

/** `spare` can all be away at once, and the bound stays `today`. The absences are worst first. */
export function examineAbsences(prepared: PreparedShop, today: number): { absences: Absence[]; spare: Headcount[] } {
  const { shop, workforce, bounds } = prepared;
  const allocator = prepared.method(workforce);
  allocator.fill(needsFor(prepared, today) ?? []);
  const idle = idleIn(prepared, allocator.matrix());
  const trained = coverage(workforce);
  const bySkills = new Map<string, number>();

  function examine(team: number): Absence {
    const workerGroup = shop.workerGroups[team].id;
    if (idle[team] > 0) return { workerGroup, preemptiveBound: today };
    const others = withoutOneOf(workforce, team);
    if (!keepsRunning(prepared, others)) return { workerGroup, preemptiveBound: null, canFloat: false };
    const skills = workforce.skills[team];
    const bound = bySkills.get(skills.join()) ?? leastBound(prepared, others);
    bySkills.set(skills.join(), bound);
    if (bound < Infinity) return { workerGroup, preemptiveBound: bound };
    return {
      workerGroup,
      preemptiveBound: null,
      canFloat: skills.every((group) => !bounds[group] || trained[group] > 1),
    };
  }

  const absences = range(workforce.size.length)
    .filter((team) => workforce.size[team] > 0)
    .map(examine)
    .sort((a, b) => (b.preemptiveBound ?? Infinity) - (a.preemptiveBound ?? Infinity) || 0);
  const spare = idle.flatMap((workers, team) =>
    workers > 0 ? [{ workerGroup: shop.workerGroups[team].id, workers }] : [],
  );
  // The running steps may have taken all who were idle in this allocation, and yet leave someone in another.
  const alone = absences.find(({ preemptiveBound }) => preemptiveBound === today);
  if (spare.length === 0 && alone) spare.push({ workerGroup: alone.workerGroup, workers: 1 });
  return { absences, spare };
}
