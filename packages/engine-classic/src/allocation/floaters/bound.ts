// A bound for every plan in which only the floaters change group. To reach a trial lateness, each group needs some least
// number of workers of its own, even with all its floaters there. The trial is refuted if those needs cannot be filled. It
// is also refuted if some set of groups, taken as one, is overloaded with its floaters and all whom the others can spare.
import type { Bottleneck } from '@shopcrew/core-model';
import { coverage, routeWindows, type Windows } from '@shopcrew/core-model/indexed';
import { type GroupBound, pooledBound } from '@shopcrew/lower-bound';
import { largest, sum } from '@shopcrew/primitives';
import { overloadOf } from '../bottleneck.ts';
import { leastStaffing, mostAtWork } from '../prepared-shop.ts';
import { POOLED_SETS } from '../tuning.ts';
import { crowdedSets } from './crowded-sets.ts';
import { linkedGroups } from './linked-groups.ts';
import type { FloatingShop } from './staff.ts';

interface Pooled {
  groups: number[];
  proof: GroupBound;
}

interface Refutation extends Pooled {
  workers: number;
}

/** The workers that each group needs of its own to reach `lateness`, or the proof that they cannot be had. */
function needsFor(prepared: FloatingShop, lateness: number, fixed?: number[]): number[] | Refutation {
  const least = leastStaffing(prepared);
  const needs = [...(fixed ?? least)];
  const refutations: Refutation[] = [];
  for (const [group, proof] of prepared.bounds.entries()) {
    while (proof && !proof.atMost(mostAtWork(prepared, group, needs[group]), lateness)) {
      refutations[group] = { groups: [group], proof, workers: mostAtWork(prepared, group, needs[group]++) };
      if (fixed || refutations[group].workers === proof.machines) return refutations[group];
    }
  }
  const filled = prepared.method(prepared.workforce).fill(needs);
  return filled.feasible ? needs : refutations[filled.short.filter((group) => needs[group] > least[group])[0]];
}

/** The most people who can be at work in these groups at once, while the others have their needs. */
function mostPeople(prepared: FloatingShop, { groups, proof }: Pooled, needs: number[], isFixed: boolean): number {
  const staffing = [...needs];
  const allocator = prepared.method(prepared.workforce);
  allocator.fill(needs);
  for (const group of isFixed ? [] : groups) {
    while (staffing[group] < (prepared.bounds[group]?.machines ?? 0) && allocator.add(group)) staffing[group]++;
  }
  const pooled = new Set(groups);
  const floaters = prepared.floaters.floatsIn.filter((own) => own.some((group) => pooled.has(group))).length;
  return Math.min(proof.machines, floaters + sum(groups.map((group) => staffing[group])));
}

/** The most crowded sets, and those that the floaters may be left alone with, the ones with least staff first. */
function setsToTry({ indexed, workforce, floaters }: FloatingShop, windows: Windows, working: number[]): number[][] {
  const most = Math.min(POOLED_SETS.most, Math.ceil(POOLED_SETS.operationsInAll / indexed.operationCount));
  const distinct = (sets: number[][]): number[][] => [
    ...new Map(sets.map((groups) => [groups.toSorted().join(), groups])).values(),
  ];
  const trained = coverage(workforce);
  const staff = (groups: number[]): number =>
    sum(groups.map((group) => trained[group] + floaters.serving[group])) / groups.length;
  const own = distinct([...linkedGroups(indexed.groupCount, floaters.floatsIn), ...floaters.floatsIn])
    .filter((groups) => groups.length > 1)
    .sort((a, b) => staff(a) - staff(b));
  return distinct([...crowdedSets(indexed, windows, floaters.everyone, working, most), ...own.slice(0, most)]);
}

/** `reached` is the Lmax of some allowed plan, and `fixed` the staffing if it is the only one. */
export function boundWithFloaters(
  prepared: FloatingShop,
  reached: number,
  shouldStop: () => boolean,
  fixed?: number[],
): Bottleneck | null {
  const { indexed, bounds } = prepared;
  const working = bounds.flatMap((bound, group) => (bound ? [group] : []));
  if (working.length === 0) return null;
  const windows = routeWindows(indexed);
  const sets = (shouldStop() ? [] : setsToTry(prepared, windows, working)).map((groups) => ({
    groups,
    proof: pooledBound(indexed, groups, windows, shouldStop),
  }));
  function refute(lateness: number): Refutation | undefined {
    const needs = needsFor(prepared, lateness, fixed);
    if (!Array.isArray(needs)) return needs;
    for (const set of sets) {
      const workers = mostPeople(prepared, set, needs, fixed !== undefined);
      if (!set.proof.atMost(workers, lateness)) return { ...set, workers };
    }
    return undefined;
  }

  // The floor with a person at every machine is always refuted.
  let bound = largest(bounds.map((each) => each?.floor(each.machines) ?? -Infinity)) - 1;
  let last: Refutation | undefined;
  for (let step = 0, ceiling = reached; bound < ceiling; step++) {
    const trial = step % 2 === 0 ? bound : Math.floor((bound + ceiling) / 2);
    const found = refute(trial);
    if (found) {
      last = found;
      bound = trial + 1;
    } else ceiling = trial;
    // At a later trial the others may spare more people, so the proof's own floor is only a good next guess.
    const next = found && found.proof.floor(found.workers) - 1;
    const further = next !== undefined && next > trial && next < ceiling ? refute(next) : undefined;
    if (further && next !== undefined) {
      last = further;
      bound = next + 1;
    }
  }
  if (!last) throw new Error(`Nothing rules out a lateness of ${bound}`);
  const limit = last.workers === last.proof.machines ? 'machines' : fixed ? 'staffing' : 'workers';
  return { ...overloadOf(prepared, last.groups, last.proof, last.workers, bound), limit };
}
