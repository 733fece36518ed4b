import { ProblemList, quote, suggestName } from '@shopcrew/primitives';
import { teamOfWorkers } from './indexed/indexed-allocation.ts';
import { presentIn, workerNames } from './people.ts';
import type { Shop } from './shop.ts';

/**
 * Finds people by name, whatever its case. A worker group's id means all of it, and a member's name, such as
 * `Turners 2`, means one. Returns, by worker, whether they were named.
 */
export function findNamed(shop: Shop, names: readonly string[], flag: string): boolean[] {
  const members = workerNames(shop);
  const known = new Map(members.map((name, worker) => [name, [worker, worker + 1]]));
  let first = 0;
  for (const team of shop.workerGroups) {
    known.set(team.id, [first, first + presentIn(team)]);
    first += presentIn(team);
  }
  const loosely = new Map([...known].map(([name, found]) => [name.trim().toLowerCase(), found]));
  const lookUp = (name: string): number[] | undefined => known.get(name) ?? loosely.get(name.trim().toLowerCase());

  const problems = new ProblemList();
  const named = members.map(() => false);
  for (let i = 0; i < names.length; i++) {
    // A list that was split at commas may have split a name such as "Novak, Ana".
    const joined = i + 1 < names.length ? lookUp(`${names[i]},${names[i + 1]}`) : undefined;
    const found = joined ?? lookUp(names[i]);
    if (found) named.fill(true, found[0], found[1]);
    else problems.add(flag, `Nobody is called ${quote(names[i].trim())}.`, suggestName(names[i], known.keys()));
    if (joined) i++;
  }
  problems.throwIfAny();
  return named;
}

/** By team: how many of it are named. */
export function countNamed(shop: Shop, names: readonly string[], flag: string): number[] {
  const teamOf = teamOfWorkers(shop.workerGroups.map(presentIn));
  const counts = shop.workerGroups.map(() => 0);
  findNamed(shop, names, flag).forEach((named, worker) => named && counts[teamOf[worker]]++);
  return counts;
}
